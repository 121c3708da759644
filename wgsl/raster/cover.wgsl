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
@group(0) @binding(3) var<storage, read_write> samples: array<atomic<u32>>;
@group(0) @binding(5) var<storage> points: array<Point>;
@group(1) @binding(1) var<storage> draws: array<Draw>;

// Samples count as lying this much further down. So one that is exactly on a horizontal edge, give
// or take rounding, belongs to the shape below it.
const NUDGE = 1.0 / 128.0;

// A block, in samples.
struct Grid {
  low: vec2f,
  high: vec2f,
  corner: vec2u,
  columns: u32,
  firstCell: u32,
}

fn gridOf(tiles: Block) -> Grid {
  let corner = unpair(tiles.corner) * TILE_SAMPLES;
  let size = unpair(tiles.size);
  return Grid(vec2f(corner), vec2f(corner + size * TILE_SAMPLES), corner, size.x, tiles.firstCell);
}

// The first column of the grid whose sample is after x. If x is on a sample, to a 64th, it is the
// even one of the two columns, as in Flash: `round` takes halves to even.
fn columnAt(grid: Grid, x: f32) -> u32 {
  return whole(clamp(round(round(x * 64.0) * (1.0 / 64.0)), grid.low.x, grid.high.x)) - grid.corner.x;
}

// The first row of samples at or after y, kept within the grid.
fn rowAt(grid: Grid, y: f32) -> f32 {
  return clamp(ceil(y - NUDGE), grid.low.y, grid.high.y);
}

fn transformed(matrix: mat3x2f, x: f32, y: f32) -> vec2f {
  return matrix[0] * x + matrix[1] * y + matrix[2];
}
