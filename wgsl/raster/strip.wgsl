// What all painters share. They work on strips: four pixels in a row.

// The painter's queue.
override QUEUE: u32;
// Whether it may paint over what the target holds.
override HAS_BACKDROP: bool;
// Whether the batch has a base image.
override HAS_BASE: bool;

@group(0) @binding(5) var<storage> backdrop: array<vec4u>;
@group(0) @binding(4) var<storage> tiles: array<Tile>;
@group(0) @binding(7) var<storage> texels: array<u32>;
@group(1) @binding(0) var picture: texture_storage_2d<rgba8unorm, write>;

struct Strip {
  // Its tile's index times STRIPS_PER_TILE, plus 8 in the right half, plus its row.
  index: u32,
  tile: Tile,
  // Its first pixel in the target, and its four in the picture.
  corner: vec2i,
  x: vec4f,
  y: f32,
  // The bit of `Tile.bounds` for its first column, and that for its row.
  bits: vec2u,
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

fn spread(color: vec4f) -> Colors {
  return Colors(color.rrrr, color.gggg, color.bbbb, color.aaaa);
}

// Four texels, still to be `normalized`.
fn channels(rgba: vec4u) -> Colors {
  return Colors(
    byteAt(rgba, BYTES.rrrr),
    byteAt(rgba, BYTES.gggg),
    byteAt(rgba, BYTES.bbbb),
    byteAt(rgba, BYTES.aaaa),
  );
}

fn normalized(raw: Colors, alpha: f32) -> Colors {
  let scales = BYTE_SCALES * alpha;
  return Colors(raw[0] * scales.r, raw[1] * scales.g, raw[2] * scales.b, raw[3] * scales.a);
}

fn fetch(at: vec4u) -> Colors {
  return channels(vec4u(texels[at.x], texels[at.y], texels[at.z], texels[at.w]));
}

fn isQueued(place: u32) -> bool {
  return place < batch.queues[QUEUE].w;
}

// A strip of the tile at an index of `tiles`. `half` is 0 on the left and 1 on the right.
fn stripOf(index: u32, half: u32, row: u32) -> Strip {
  let tile = tiles[index];
  let pixel = vec2i(unpair(tile.corner & ~IS_BASED) + vec2u(STRIP_PIXELS * half, row));
  let offset = vec2i(highHalves(tile.offset * vec4u(0x10000u, 1u, 0u, 0u)).xy);
  let x = f32(pixel.x) + vec4f(0.0, 1.0, 2.0, 3.0);
  let bits = vec2u(1u + 15u * half, 0x100u << row);
  let own = index * STRIPS_PER_TILE + TILE_PIXELS * half + row;
  return Strip(own, tile, pixel + offset, x, f32(pixel.y), bits);
}

// A strip of the tile at a place in the painter's queue.
fn queuedStrip(place: u32, half: u32, row: u32) -> Strip {
  return stripOf(QUEUE * batch.tileCount + place, half, row);
}

fn stripBelow(strip: Strip) -> Strip {
  let bits = strip.bits * vec2u(1u, 2u);
  return Strip(strip.index + 1u, strip.tile, strip.corner + vec2i(0, 1), strip.x, strip.y + 1.0, bits);
}

fn stripAfter(strip: Strip) -> Strip {
  let bits = strip.bits * vec2u(16u, 1u);
  let corner = strip.corner + vec2i(4, 0);
  return Strip(strip.index + TILE_PIXELS, strip.tile, corner, strip.x + 4.0, strip.y, bits);
}

// What lies behind the strip's list. Pixels out of bounds read anything, and are not stored.
fn behind(strip: Strip) -> Colors {
  let flat = strip.tile.backdrop;
  var colors = spread(flat);
  if (HAS_BACKDROP) {
    let at = vec2u(strip.corner - batch.backdropOrigin);
    let quad = at.y * batch.backdropStride + whole(f32(i32(at.x)) * 0.25);
    let raw = channels(backdrop[select(0u, quad, batch.backdropStride != 0u)]);
    colors += normalized(raw, select(0.0, 1.0 - flat.a, batch.backdropStride != 0u));
  }
  if (HAS_BASE) {
    let isBased = strip.tile.corner & IS_BASED;
    let first = batch.baseTexel + whole(strip.y) * batch.baseStride + whole(strip.x.x);
    let raw = fetch((first & carried(isBased, IS_BASED)) + vec4u(0u, 1u, 2u, 3u));
    let base = normalized(raw, select(1.0, 0.0, isBased == 0u));
    colors = base + scaled(colors, 1.0 - base[3]);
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

fn store(strip: Strip, levels: Colors) {
  let pixels = transpose(levels);
  let columns = strip.tile.bounds & carried(strip.tile.bounds, strip.bits.y);
  let isStored = (vec4u(columns) & (strip.bits.x * vec4u(1u, 2u, 4u, 8u))) != vec4u(0u);
  if (isStored.x) { textureStore(picture, strip.corner, pixels[0]); }
  if (isStored.y) { textureStore(picture, strip.corner + vec2i(1, 0), pixels[1]); }
  if (isStored.z) { textureStore(picture, strip.corner + vec2i(2, 0), pixels[2]); }
  if (isStored.w) { textureStore(picture, strip.corner + vec2i(3, 0), pixels[3]); }
}
