// What all painters share. A thread paints a strip: four pixels in a row.

// The painter's queue.
override QUEUE: u32;
// Whether it may paint over what the target holds.
override HAS_BACKDROP: bool;

@group(0) @binding(5) var<storage> backdrop: array<u32>;
@group(0) @binding(4) var<storage> tiles: array<Tile>;
@group(1) @binding(0) var picture: texture_storage_2d<rgba8unorm, write>;

struct Strip {
  // Its tile's index times STRIPS_PER_TILE, plus 8 in the right half, plus its row.
  index: u32,
  tile: Tile,
  // Its first pixel in the target, and its four in the picture.
  corner: vec2i,
  x: vec4f,
  y: f32,
  // A bit for each pixel that is to be stored.
  bounds: u32,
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
    // Only signed numbers are quick to convert.
    vec4f(vec4i((rgba & vec4u(0xff000000u)) ^ vec4u(0x80000000u))) + 2147483648.0,
  );
}

const CHANNEL_SCALES = 1.0 / vec4f(0xff, 0xff00, 0xff0000, 0xff000000);

fn isQueued(place: u32) -> bool {
  return place < batch.queues[QUEUE].w;
}

fn stripAt(index: u32) -> Strip {
  let tile = tiles[index >> 4u];
  let inTile = vec2u((index & 8u) >> 1u, index & 7u);
  let pixel = vec2i(unpair(tile.corner) + inTile);
  let offset = bitcast<vec2i>(vec2u(tile.offset << 16u, tile.offset)) >> vec2u(16u);
  let bounds = (tile.bounds >> inTile.x) & carried(tile.bounds, 0x100u << inTile.y);
  let x = f32(pixel.x) + vec4f(0.0, 1.0, 2.0, 3.0);
  return Strip(index, tile, pixel + offset, x, f32(pixel.y), bounds);
}

// The strip for a thread of a painter whose queue has tiles.
fn queuedStrip(thread: u32) -> Strip {
  return stripAt(QUEUE * batch.tileCount * STRIPS_PER_TILE + thread);
}

// What lies behind the strip's list. Pixels out of bounds read anything, and are not stored.
fn behind(strip: Strip) -> Colors {
  let flat = strip.tile.backdrop;
  var colors = Colors(flat.rrrr, flat.gggg, flat.bbbb, flat.aaaa);
  if (HAS_BACKDROP) {
    let at = vec2u(strip.corner - batch.backdropOrigin);
    let first = vec4u(at.y * batch.backdropStride + at.x);
    let i = min(first + vec4u(0u, 1u, 2u, 3u), vec4u(arrayLength(&backdrop) - 1u));
    let raw = channels(vec4u(backdrop[i.x], backdrop[i.y], backdrop[i.z], backdrop[i.w]));
    let scales = CHANNEL_SCALES * select(0.0, 1.0 - flat.a, batch.backdropStride != 0u);
    colors += Colors(raw[0] * scales.r, raw[1] * scales.g, raw[2] * scales.b, raw[3] * scales.a);
  }
  return colors;
}

fn over(painted: Painted, beneath: Colors) -> Colors {
  return Colors(
    painted.colors[0] + painted.transmittance * beneath[0],
    painted.colors[1] + painted.transmittance * beneath[1],
    painted.colors[2] + painted.transmittance * beneath[2],
    1.0 - painted.transmittance * (1.0 - beneath[3]),
  );
}

// Flash truncates. The slack keeps rounding error from costing an exact colour a level.
const TRUNCATE = 0.002;
// It rounds the result of a blend mode.
const ROUND = 0.5;

// To whole levels. `bias` is the fraction of one that is added before rounding down.
fn quantize(colors: Colors, bias: f32) -> Colors {
  return Colors(
    floor(colors[0] * 255.0 + bias),
    floor(colors[1] * 255.0 + bias),
    floor(colors[2] * 255.0 + bias),
    floor(colors[3] * 255.0 + bias),
  ) * (1.0 / 255.0);
}

fn storePixel(strip: Strip, x: u32, color: vec4f) {
  if ((strip.bounds & (1u << x)) != 0u) {
    textureStore(picture, strip.corner + vec2i(i32(x), 0), color);
  }
}

fn store(strip: Strip, colors: Colors, bias: f32) {
  let pixels = transpose(quantize(colors, bias));
  storePixel(strip, 0u, pixels[0]);
  storePixel(strip, 1u, pixels[1]);
  storePixel(strip, 2u, pixels[2]);
  storePixel(strip, 3u, pixels[3]);
}
