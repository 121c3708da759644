// What the rasteriser's stages share. src/gpu/raster/layout.ts is generated from it.
//
// A pixel has 4×4 samples, at ((i + 0.5) / 4, j / 4). A tile is 8×8 pixels, so 32×32 samples.
// A draw has a cell for each tile that it may cover in part, and each cell has 32 words in
// `samples`: a word for each row, with bit 0 on the left. Where a word is said to be a pair, x is
// its low half and y its high half.

const SAMPLES_ACROSS = 4u;
const TILE_SHIFT = 3u;
const TILE_PIXELS = 1u << TILE_SHIFT;
const TILE_SAMPLES = TILE_PIXELS * SAMPLES_ACROSS;
// A bin is 4×4 tiles.
const BIN_SHIFT = 2u;
const BIN_TILES = 1u << BIN_SHIFT;
const TILES_PER_BIN = BIN_TILES * BIN_TILES;

const WORKGROUP_SIZE = 128u;
const WORKGROUPS_PER_ROW = 32768u;

// A box of tiles whose cells lie one after another, row by row.
struct Block {
  // Both are pairs, in tiles.
  corner: u32,
  size: u32,
  firstCell: u32,
}

// A run of segments, between two points, as far as they pass through a block.
struct SegmentJob {
  draw: u32,
  first: u32,
  last: u32,
  block: Block,
}

// The same, with the ends of the whole polyline.
struct StrokeJob {
  run: SegmentJob,
  start: u32,
  end: u32,
}

// The same, with what turns a cell's index into that of its winding counts.
struct NonZeroJob {
  run: SegmentJob,
  countShift: u32,
}

const COUNT_WORDS_PER_ROW = TILE_SAMPLES / 2u;

// One row of a non-zero fill's cells.
struct WindingJob {
  firstCell: u32,
  endCell: u32,
  countShift: u32,
}

// Whole rows of a fill's cells.
struct FillJob {
  firstCell: u32,
  endCell: u32,
  columns: u32,
}

// A block of one row, and the clip that it is cut by or, if it is part of a mask, adds to.
struct ClipJob {
  block: Block,
  clip: u32,
}

// The threads of a `ClipJob` take its columns in turn.
const THREADS_PER_ROW = 8u;

// A mask's coverage, and the clip around it.
struct Clip {
  block: Block,
  parent: u32,
}

struct Bin {
  // Its frontmost entry.
  head: u32,
  // Pairs, in pixels: where it is in its picture, and the signed way from there to the target.
  corner: u32,
  offset: u32,
  // A bit for each of its columns, and rows, of pixels that is to be painted.
  columns: u32,
  rows: u32,
  // A pair: whether the base image has been copied to the target, and a bit for each tile that it
  // covers. Then its paint.
  based: u32,
  basePaint: u32,
}

// Some of one draw's cells in one bin. Entry 0 is none, and ends a bin's chain.
struct BinEntry {
  // A pair: how many cells apart its rows are, and a bit for each tile that it has.
  reach: u32,
  // The link that the bin's first tile would have. With LINK_FULL it counts from `cellCount`.
  link: u32,
  paint: u32,
  layer: u32,
  next: u32,
}

struct Batch {
  // Copies of the queues' heads, once they are complete. Painters are dispatched from these.
  queues: array<vec4u, QUEUE_COUNT>,
  // What lies behind everything, premultiplied.
  background: vec4f,
  // The samples that count at this quality: a `Mask` of entry.wgsl.
  sampleMask: vec4u,
  // Unless the stride, in strips, is zero, the batch is painted over a copy of part of the target.
  backdropOrigin: vec2i,
  backdropStride: u32,
  // The base image: the texel that the pixel (0, 0) would show, and the way to the next row.
  baseTexel: u32,
  baseStride: u32,
  // Also the stride between queues.
  tileCount: u32,
  // The cells that have samples. Those after them are for the tiles inside fills.
  cellCount: u32,
  // Whether a tile with nothing in it needs painting.
  paintsEmpty: u32,
  hasTranslucency: u32,
  // Four bits for each kind of tile: its queue. A painter that is not compiled yet has a stand-in.
  routes: u32,
  // All ones if the batch has layers.
  layerMask: u32,
}

struct Draw {
  // From the outline's points to samples.
  matrix: mat3x2f,
  // Half a stroke's width, in samples.
  radius: f32,
  miterLimit: f32,
  flags: u32,
}

// Draw.flags. The first three pass into the links to its cells.
const TEXTURED = 0x1000000u;
const OPAQUE = 0x2000000u;
// Its colour is added to what is behind, and hides none of it.
const ADDITIVE = 0x4000000u;
// Anchors move to make horizontal and vertical edges crisp; the second says that the matrix swaps them.
const SNAPPED = 4u;
const QUARTER_TURNED = 8u;
// Anchors move to the nearest corner, or centre, of a pixel.
const HINTED_TO_CORNERS = 16u;
const HINTED_TO_CENTRES = 32u;
const ROUND_CAPS = 64u;
const SQUARE_CAPS = 128u;
const ROUND_JOINTS = 256u;
const MITER_JOINTS = 512u;

const NO_CLIP = 0xffffffffu;

// A layer is a word: its blend mode, whether its colours are transformed, and a number that tells
// it from others. That of a transformed layer is the index of a paint, which has the transform.
const LAYER_MODE = 15u;
const LAYER_TRANSFORMED = 16u;
const LAYER_SHIFT = 5u;
// A picture has two plain layers, the second for additive draws. Their numbers differ in one bit.
const PICTURE_SHIFT = LAYER_SHIFT + 1u;
// The mode of draws that simply lie over what is behind. blend.wgsl has the others.
const PLAIN = 0u;

struct Cell {
  // A bit for each row whose word is to be inverted, because a fill reaches it from the left.
  carry: u32,
  // Once the cell is an entry of its tile's list, this is its layer instead.
  state: u32,
  // A straight ARGB colour, or with TEXTURED the index of a paint.
  paint: u32,
  next: u32,
}

struct SharedCell {
  carry: atomic<u32>,
  state: atomic<u32>,
  paint: u32,
  next: u32,
}

// Cell.state is 0 while no sample is covered. FULL outranks the words and the carry.
const PARTIAL = 1u;
const FULL = 2u;

// A link to a list entry is its cell, whether that is full, and its draw's flags.
const LINK_CELL = 0xffffffu;
const LINK_FULL = 0x8000000u;
// The entry is the first of its layer.
const LINK_NEW_LAYER = 0x10000000u;
// Its layer goes on in front of another, and has opaque entries there.
const LINK_RESUMED = 0x20000000u;
const LIST_END = 0x40000000u;

struct Tile {
  // The colour behind the list, and behind the base image if the tile is IS_BASED.
  backdrop: vec4f,
  head: u32,
  // As in `Bin`.
  corner: u32,
  offset: u32,
  // Eight bits for its columns, eight for its rows, and then the picture that `backdrop` ends with.
  bounds: u32,
}

// In `Tile.corner`.
const IS_BASED = 0x40000000u;

// Each painter has a queue. All but the last are stretches of `tiles`, sorted by the work
// that they need. The last holds strips of four pixels that the others could not paint exactly.
const FLAT_TILES = 0u;
const SOLID_TILES = 1u;
const TEXTURED_TILES = 2u;
const LAYERED_TILES = 3u;
const IMAGE_TILES = 4u;
const SAMPLED_STRIPS = 5u;
const QUEUE_COUNT = 6u;
const STRIP_PIXELS = 4u;
const STRIPS_PER_ROW = TILE_PIXELS / STRIP_PIXELS;
const STRIPS_PER_TILE = STRIPS_PER_ROW * TILE_PIXELS;

struct Queue {
  // The first three are the arguments of its painter's dispatch.
  workgroups: atomic<u32>,
  workgroupsY: u32,
  workgroupsZ: u32,
  length: atomic<u32>,
}

struct Queues {
  heads: array<Queue, QUEUE_COUNT>,
  strips: array<u32>,
}

@group(0) @binding(0) var<uniform> batch: Batch;
@group(0) @binding(1) var<storage, read_write> queues: Queues;

// Returns the new item's place in the queue.
fn enqueue(queue: u32, threadsPerItem: u32) -> u32 {
  let place = atomicAdd(&queues.heads[queue].length, 1u);
  if (((place * threadsPerItem) & (WORKGROUP_SIZE - 1u)) == 0u) {
    atomicAdd(&queues.heads[queue].workgroups, 1u);
  }
  return place;
}

// Dispatches are two-dimensional only to get past the limit of 65,535 workgroups in a row.
fn threadIndex(id: vec3u) -> u32 {
  return id.x + id.y * (WORKGROUP_SIZE * WORKGROUPS_PER_ROW);
}

fn unpair(pair: u32) -> vec2u {
  return vec2u(pair, highHalves(vec4u(pair)).x) & vec2u(0xffffu);
}

// All ones if the carry has a row's bit, or else zero.
fn carried(carry: u32, rowBit: u32) -> u32 {
  return select(0u, ~0u, (carry & rowBit) != 0u);
}

// How much of its alpha an entry takes from what is behind it.
fn hiding(link: u32) -> f32 {
  return select(1.0, 0.0, (link & ADDITIVE) != 0u);
}

fn premultiplied(argb: u32) -> vec4f {
  let color = byteAt(vec4u(argb), BYTES) * BYTE_SCALES;
  return vec4f(color.bgr * color.a, color.a);
}
