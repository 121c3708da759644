// What the stages that cover samples share. They write with integer atomics, so the result does not
// depend on the order of threads.

struct Point {
  x: f32,
  y: f32,
  marks: u32,
}

// Point.marks; see src/graphics/outline/points.ts.
const ON_HORIZONTAL_EDGE = 1u;
const ON_VERTICAL_EDGE = 2u;
const IN_CURVE = 4u;
const STEPS_SHIFT = 3u;
const STEP_BITS = 14u;

@group(0) @binding(2) var<storage, read_write> cells: array<SharedCell>;
// An element is a row of a cell's pixels, which is four rows of samples.
@group(0) @binding(3) var<storage, read_write> samples: array<array<atomic<u32>, SAMPLES_ACROSS>>;
@group(0) @binding(5) var<storage> points: array<Point>;
@group(1) @binding(1) var<storage> draws: array<Draw>;

// Samples count as lying this much further down. So one that is exactly on a horizontal edge, give
// or take rounding, belongs to the shape below it.
const NUDGE = 1.0 / 128.0;

// A thread takes the four rows of samples in a row of pixels at once.
const ROWS = vec4f(0.0, 1.0, 2.0, 3.0);

// A block, in samples.
struct Grid {
  low: vec2f,
  high: vec2f,
  columns: u32,
  firstCell: u32,
}

fn gridOf(tiles: Block) -> Grid {
  let corner = unpair(tiles.corner);
  let size = unpair(tiles.size);
  let box = floats(vec4u(corner, corner + size) * TILE_SAMPLES);
  return Grid(box.xy, box.zw, size.x, tiles.firstCell);
}

// The first columns of the grid whose samples are after x. If x is on a sample, to a 64th, it is
// the even one of the two columns, as in Flash.
fn columnsAt(grid: Grid, x: vec4f) -> vec4i {
  let sixtyFourths = floats(whole4(between4(x, grid.low.x, grid.high.x) * 64.0));
  return vec4i(whole4(sixtyFourths * (1.0 / 64.0) - grid.low.x));
}

// The first row of samples at or after y, kept within the grid.
fn rowAt(grid: Grid, y: f32) -> f32 {
  return between(ceil(y - NUDGE), grid.low.y, grid.high.y);
}

// The first row of samples of the pixel that a row is in.
fn pixelTop(y: f32) -> f32 {
  return floor(y * 0.25) * 4.0;
}

// Where a row of samples lies: the first of the grid's cells that it passes, and its row of pixels there.
struct Row {
  firstCell: u32,
  inCell: u32,
}

fn rowOf(grid: Grid, y: f32) -> Row {
  let pixels = floor((y - grid.low.y) * 0.25);
  let firstCell = grid.firstCell + whole(floor(pixels * (1.0 / f32(TILE_PIXELS)))) * grid.columns;
  return Row(firstCell, whole(pixels) & (TILE_PIXELS - 1u));
}

// The cell that a column of samples is in, counted along its row.
fn cellAt(column: i32) -> u32 {
  return whole(f32(column & ~31) * (1.0 / 32.0));
}

fn transformed(matrix: mat3x2f, x: f32, y: f32) -> vec2f {
  return matrix[0] * x + matrix[1] * y + matrix[2];
}
