// What all painters share. A thread paints a strip: four pixels in a row.

// The painter's queue.
override QUEUE: u32;
// Whether it paints over what the target holds.
override HAS_BACKDROP: bool;

@group(0) @binding(1) var<storage> backdrop: array<u32>;
@group(0) @binding(6) var<storage> tiles: array<Tile>;
@group(1) @binding(0) var picture: texture_storage_2d<rgba8unorm, write>;

struct Strip {
  // Its tile's index times STRIPS_PER_TILE, plus 8 in the right half, plus its row.
  index: u32,
  tile: Tile,
  corner: vec2i,
  x: vec4f,
}

// The columns are red, green, blue and alpha, premultiplied; each has the four pixels.
alias Colors = mat4x4f;

// What a list's entries make of a strip.
struct Painted {
  colors: mat3x4f,
  // The share of each pixel that still shows what is behind.
  transmittance: vec4f,
}

const UNPAINTED = Painted(mat3x4f(), vec4f(1.0));

fn scaled(colors: Colors, by: vec4f) -> Colors {
  return Colors(colors[0] * by, colors[1] * by, colors[2] * by, colors[3] * by);
}

// Four texels, with each channel still scaled by its place in the word; see CHANNEL_SCALES.
fn channels(rgba: vec4u) -> Colors {
  return Colors(
    vec4f(vec4i(rgba & vec4u(0xffu))),
    vec4f(vec4i(rgba & vec4u(0xff00u))),
    vec4f(vec4i(rgba & vec4u(0xff0000u))),
    vec4f(vec4i(rgba >> vec4u(24u))),
  );
}

const CHANNEL_SCALES = 1.0 / vec4f(0xff, 0xff00, 0xff0000, 0xff);

fn isQueued(place: u32) -> bool {
  return place < batch.queues[QUEUE].w;
}

fn stripAt(index: u32) -> Strip {
  let tile = tiles[index >> 4u];
  let inTile = vec2u((index & 8u) >> 1u, index & 7u);
  let corner = vec2i(vec2u(tile.corner & 0xffffu, tile.corner >> 16u) + inTile);
  return Strip(index, tile, corner, f32(corner.x) + vec4f(0.0, 1.0, 2.0, 3.0));
}

// The strip for a thread of a painter whose queue has tiles.
fn queuedStrip(thread: u32) -> Strip {
  return stripAt(QUEUE * batch.tileCount * STRIPS_PER_TILE + thread);
}

// Pixels outside the area read anything, and are not stored.
fn backdropColors(at: vec2i) -> Colors {
  let inArea = vec2u(at - batch.area.xy);
  let i = inArea.y * batch.backdropStride + inArea.x;
  let raw = channels(vec4u(backdrop[i], backdrop[i + 1u], backdrop[i + 2u], backdrop[i + 3u]));
  const scales = CHANNEL_SCALES;
  return Colors(raw[0] * scales.r, raw[1] * scales.g, raw[2] * scales.b, raw[3] * scales.a);
}

// Flash truncates. The slack keeps rounding error from costing an exact colour a level.
fn quantize(channel: vec4f) -> vec4f {
  return floor(channel * 255.0 + 0.002) * (1.0 / 255.0);
}

fn store(at: vec2i, color: vec4f, isInRows: bool) {
  if (isInRows && at.x >= batch.area.x && at.x < batch.area.z) {
    textureStore(picture, at - batch.origin, color);
  }
}

fn finish(strip: Strip, painted: Painted) {
  let at = strip.corner;
  let flat = strip.tile.backdrop;
  var sum = Colors(
    painted.colors[0] + painted.transmittance * flat.r,
    painted.colors[1] + painted.transmittance * flat.g,
    painted.colors[2] + painted.transmittance * flat.b,
    1.0 - painted.transmittance * (1.0 - flat.a),
  );
  if (HAS_BACKDROP) {
    sum += scaled(backdropColors(at), 1.0 - sum[3]);
  }
  let pixels = transpose(Colors(quantize(sum[0]), quantize(sum[1]), quantize(sum[2]), quantize(sum[3])));
  let isInRows = at.y >= batch.area.y && at.y < batch.area.w;
  store(at, pixels[0], isInRows);
  store(at + vec2i(1, 0), pixels[1], isInRows);
  store(at + vec2i(2, 0), pixels[2], isInRows);
  store(at + vec2i(3, 0), pixels[3], isInRows);
}
