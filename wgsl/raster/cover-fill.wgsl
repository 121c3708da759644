// Follows the edges of fills. Each winding rule has a file that defines how to `record` them.

// The rows that an edge crosses within the grid, and where.
struct Edge {
  top: vec2f,
  slope: f32,
  firstRow: f32,
  endRow: f32,
  runsDown: bool,
}

// Two fills that share an edge must agree on it to the bit. They may reach its ends by different
// arithmetic, so those are rounded, and it is always followed from the top.
fn vertex(matrix: mat3x2f, index: u32) -> vec2f {
  let point = &points[index];
  return round(transformed(matrix, (*point).x, (*point).y) * 64.0) / 64.0;
}

fn edgeBetween(grid: Grid, a: vec2f, b: vec2f) -> Edge {
  let top = select(b, a, a.y < b.y);
  let bottom = select(a, b, a.y < b.y);
  let slope = (bottom.x - top.x) / greater(bottom.y - top.y, NUDGE);
  return Edge(top, slope, rowAt(grid, top.y), rowAt(grid, bottom.y), a.y < b.y);
}

fn crossings(grid: Grid, edge: Edge, y: vec4f) -> vec4i {
  return columnsAt(grid, edge.top.x + (y - edge.top.y) * edge.slope);
}

// A point is transformed at one call site only. A compiler may associate the arithmetic of two in
// different ways, and then two runs would not meet.
fn coverEdges(job: SegmentJob, countShift: u32) {
  let matrix = draws[job.draw].matrix;
  let grid = gridOf(job.block);
  var point = job.first;
  var a = vec2f();
  loop {
    let b = vertex(matrix, point);
    let edge = edgeBetween(grid, a, b);
    if ((point != job.first) & (edge.firstRow < edge.endRow) & (lesser(a.x, b.x) < grid.high.x)) {
      record(grid, edge, countShift);
    }
    continuing {
      let isLast = point == job.last;
      a = b;
      point++;
      break if isLast;
    }
  }
}
