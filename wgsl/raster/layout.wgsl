// What the rasteriser's stages share. src/gpu/raster/layout.ts is generated from it.
//
// A pixel has 4×4 samples, at ((i + 0.5) / 4, j / 4). A tile is 8×8 pixels, so 32×32 samples.
// Each draw owns a grid of cells, one for every tile of its box, and each cell has 32 words in
// `samples`: a word for each row, with bit 0 on the left.

const SAMPLES_ACROSS = 4u;
const TILE_SHIFT = 3u;
const TILE_PIXELS = 1u << TILE_SHIFT;
const TILE_SAMPLES = TILE_PIXELS * SAMPLES_ACROSS;
// A bin is 4×4 tiles.
const BIN_SHIFT = 2u;
const BIN_TILES = 1u << BIN_SHIFT;
const TILES_PER_BIN = BIN_TILES * BIN_TILES;

const WORKGROUP_SIZE = 64u;
const WORKGROUPS_PER_ROW = 32768u;

// The stages before painting, in order. The first four turn a draw's segments into samples.
const EVEN_ODD_EDGES = 0u;
const NON_ZERO_EDGES = 1u;
const THIN_STROKES = 2u;
const STROKES = 3u;
const WINDING_ROWS = 4u;
const FILL_ROWS = 5u;
const MASK_ROWS = 6u;
const CLIPPED_ROWS = 7u;
const BINS = 8u;
const STAGE_COUNT = 9u;

// A stage's part of the table, which it sees as an array of its own kind of job.
struct Jobs {
  start: u32,
  @size(12) count: u32,
}

// A run of segments, between two points.
struct SegmentJob {
  draw: u32,
  first: u32,
  last: u32,
}

// The same, with the ends of the whole polyline.
struct StrokeJob {
  run: SegmentJob,
  start: u32,
  end: u32,
}

// Whole rows of a fill's cells.
struct FillJob {
  firstCell: u32,
  endCell: u32,
  columns: u32,
}

// One row of a draw's cells.
struct RowJob {
  draw: u32,
  row: u32,
}

// The threads of a row that is being clipped take its columns in turn.
const THREADS_PER_ROW = 8u;

struct BinEntry {
  // A bit for each tile of the bin that is in the draw's box, and above them its width in cells.
  reach: u32,
  // The link that the bin's first tile would have.
  link: u32,
  paint: u32,
}

struct Batch {
  // Copies of the queues' heads, once they are complete. Painters are dispatched from these.
  queues: array<vec4u, QUEUE_COUNT>,
  // The pixels to paint: left, top, right, bottom.
  area: vec4i,
  // What lies behind everything, premultiplied.
  background: vec4f,
  // The samples that count at this quality: a `Mask` of entry.wgsl.
  sampleMask: vec2u,
  // Where the target's first texel is.
  origin: vec2i,
  firstTile: vec2u,
  binCounts: vec2u,
  // How many of them a pixel has.
  sampleCount: f32,
  // Also the stride between queues.
  tileCount: u32,
  // Unless zero, the area is painted over what it holds, whose copy has rows this far apart.
  backdropStride: u32,
  // Whether a tile with nothing in it needs painting.
  paintsEmpty: u32,
  // The queue for tiles of one colour.
  flatQueue: u32,
  @align(16) jobs: array<Jobs, STAGE_COUNT>,
}

struct Draw {
  // From the outline's points to samples.
  matrix: mat3x2f,
  // Half a stroke's width, in samples.
  radius: f32,
  miterLimit: f32,
  // The box, in tiles.
  corner: vec2u,
  size: vec2u,
  firstCell: u32,
  flags: u32,
  // A straight ARGB colour, or with TEXTURED the index of a paint.
  paint: u32,
  // The draw whose cells clip this one. For a part of a mask, the draw that it adds to.
  clip: u32,
}

// Draw.flags. The first three pass into the links to its cells.
const TEXTURED = 0x100000u;
const OPAQUE = 0x200000u;
// Its colour is added to what is behind, and hides none of it.
const ADDITIVE = 0x400000u;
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

struct Cell {
  // A bit for each row whose word is to be inverted, because a fill reaches it from the left.
  carry: u32,
  state: u32,
  // The last two make the cell an entry of its screen tile's list.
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
const LINK_CELL = 0xfffffu;
const LINK_FULL = 0x800000u;
const LIST_END = 0x1000000u;

struct Tile {
  // All that lies behind the list, which is the same for every sample.
  backdrop: vec4f,
  // In pixels: x, and above it y.
  corner: u32,
  head: u32,
}

// Each painter has a queue. The first three are stretches of `tiles`, sorted by the least work that
// they need. The last holds strips of four pixels that the others could not paint exactly.
const FLAT_TILES = 0u;
const SOLID_TILES = 1u;
const TEXTURED_TILES = 2u;
const SAMPLED_STRIPS = 3u;
const QUEUE_COUNT = 4u;

const STRIPS_PER_TILE = 16u;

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
@group(0) @binding(7) var<storage, read_write> queues: Queues;

// Returns the new item's place in the queue.
fn enqueue(queue: u32, itemsPerWorkgroup: u32) -> u32 {
  let place = atomicAdd(&queues.heads[queue].length, 1u);
  if (place % itemsPerWorkgroup == 0u) {
    atomicAdd(&queues.heads[queue].workgroups, 1u);
  }
  return place;
}

// Dispatches are two-dimensional only to get past the limit of 65,535 workgroups in a row.
fn threadIndex(id: vec3u) -> u32 {
  return id.x + id.y * (WORKGROUP_SIZE * WORKGROUPS_PER_ROW);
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
  let color = unpack4x8unorm(argb);
  return vec4f(color.bgr * color.a, color.a);
}

// A whole number between 0 and 2²³, read from the mantissa of a sum. A conversion would have
// to guard against overflow, which costs more than the rest of a row's work.
fn whole(value: f32) -> u32 {
  return bitcast<u32>(value + 8388608.0) & 0x7fffffu;
}
