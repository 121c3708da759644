// Covers the commonest stroke, a thin one with round caps and joints. It is the union of the
// capsules around its segments, so no segment needs to know its neighbours.

@group(1) @binding(0) var<storage> jobs: array<SegmentJob>;

const MARKS_FULL_CELLS = false;

fn coverCapsule(grid: Grid, a: vec2f, b: vec2f, radius: f32) {
  let top = select(b, a, a.y < b.y);
  let along = select(a, b, a.y < b.y) - top;
  let endRow = rowAt(grid, top.y + along.y + radius);
  var y = rowAt(grid, top.y - radius);
  if (y >= endRow) {
    return;
  }
  // Of all the pen's positions along the segment, the one that reaches furthest left in a row is
  // the one whose left side touches that row; the same goes for the right.
  let sideDrop = radius * along.x * inverseSqrt(max(dot(along, along), 1e-12)) * vec2f(1.0, -1.0);
  let perRow = 1.0 / max(along.y, 1e-6);
  var row = whole(y) - grid.corner.y;
  loop {
    let depth = y + NUDGE - top.y;
    let t = saturate((depth - sideDrop) * perRow);
    let drop = depth - t * along.y;
    let reach = sqrt(max(radius * radius - drop * drop, vec2f(0.0)));
    let x = top.x + t * along.x + reach * vec2f(-1.0, 1.0);
    coverSpan(grid, row, columnAt(grid, x[0]), columnAt(grid, x[1]));
    continuing {
      y += 1.0;
      row++;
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
      break if point >= job.last;
    }
  }
}
