// Covers the commonest stroke, a thin one with round caps and joints. It is the union of the
// capsules around its segments, so no segment needs to know its neighbours.

@group(1) @binding(0) var<storage> jobs: array<SegmentJob>;

const MARKS_FULL_CELLS = false;

// Where one side of a capsule is, at some depths below its top. Of all the pen's positions along
// the segment, the one that reaches furthest left in a row is the one whose left side touches that
// row; the same goes for the right.
fn sideAt(top: vec2f, along: vec2f, radius: f32, depth: vec4f, progress: vec4f, side: f32) -> vec4f {
  let t = fraction(progress);
  let drop = depth - t * along.y;
  return top.x + t * along.x + side * sqrt(greater4(radius * radius - drop * drop, vec4f(0.0)));
}

fn coverCapsule(grid: Grid, a: vec2f, b: vec2f, radius: f32) {
  let top = select(b, a, a.y < b.y);
  let along = select(a, b, a.y < b.y) - top;
  let firstRow = rowAt(grid, top.y - radius);
  let endRow = rowAt(grid, top.y + along.y + radius);
  let sideDrop = radius * along.x * inverseSqrt(greater(dot(along, along), 1e-12));
  let perRow = 1.0 / greater(along.y, 1e-6);
  var y = pixelTop(firstRow);
  loop {
    let rows = y + ROWS;
    let depth = rows + NUDGE - top.y;
    let left = sideAt(top, along, radius, depth, (depth - sideDrop) * perRow, -1.0);
    let right = sideAt(top, along, radius, depth, (depth + sideDrop) * perRow, 1.0);
    let count = (rows >= vec4f(firstRow)) & (rows < vec4f(endRow));
    coverSpans(grid, y, spansBetween(grid, left, right, count), vec2i());
    continuing {
      y += f32(SAMPLES_ACROSS);
      break if y >= endRow;
    }
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn thinStrokes(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index >= arrayLength(&jobs)) {
    return;
  }
  let job = jobs[index];
  let draw = draws[job.draw];
  let grid = gridOf(job.block);
  var point = job.first;
  var a = snapped(draw, points[point]);
  loop {
    point++;
    let b = snapped(draw, points[point]);
    coverCapsule(grid, a, b, draw.radius);
    continuing {
      a = b;
      break if i32(point) >= i32(job.last);
    }
  }
}
