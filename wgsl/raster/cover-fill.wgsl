// Records where the edges of fills cross each row of samples.

// The rows that an edge crosses within the grid, and where.
struct Edge {
  top: vec2f,
  slope: f32,
  firstRow: f32,
  endRow: f32,
}

// Two fills that share an edge must agree on it to the bit. They may reach its ends by different
// arithmetic, so those are rounded, and it is always followed from the top.
fn vertex(draw: Draw, point: u32) -> vec2f {
  return round(transformed(draw, point) * 64.0) / 64.0;
}

fn edgeBetween(grid: Grid, a: vec2f, b: vec2f) -> Edge {
  let top = select(b, a, a.y < b.y);
  let bottom = select(a, b, a.y < b.y);
  let slope = (bottom.x - top.x) / max(bottom.y - top.y, NUDGE);
  return Edge(top, slope, rowAt(grid, top.y), rowAt(grid, bottom.y));
}

fn crossing(grid: Grid, edge: Edge, y: f32) -> u32 {
  return columnAt(grid, edge.top.x + (y - edge.top.y) * edge.slope);
}

// A crossing inverts every sample to its right. Within its own cell that is done here. For the
// rest it leaves a bit in the next cell's carry, which the resolve stage passes along the row.
fn invertRightOf(grid: Grid, edge: Edge) {
  var y = edge.firstRow;
  var row = nearest(y) - grid.corner.y;
  loop {
    let x = crossing(grid, edge, y) + 31u;
    let nextColumn = x >> 5u;
    let nextCell = grid.firstCell + (row >> 5u) * grid.columns + nextColumn;
    let bits = ~1u << (x & 31u);
    if (bits != 0u) {
      atomicXor(&samples[(nextCell - 1u) * TILE + (row & 31u)], bits);
      atomicStore(&cells[nextCell - 1u].state, PARTIAL);
    }
    if (nextColumn < grid.columns) {
      atomicXor(&cells[nextCell].carry, 1u << (row & 31u));
    }
    continuing {
      y += 1.0;
      row++;
      break if y >= edge.endRow;
    }
  }
}

// The non-zero rule needs counts. They follow the draw's own cells in `samples`, 16 bits for each
// sample, and the cells' words only note which counts were touched.
fn countCrossings(grid: Grid, cellCount: u32, edge: Edge, direction: u32) {
  for (var y = edge.firstRow; y < edge.endRow; y += 1.0) {
    let row = nearest(y) - grid.corner.y;
    let x = crossing(grid, edge, y);
    if (x < grid.columns * TILE) {
      let word = ((row >> 5u) * grid.columns + (x >> 5u)) * TILE + (row & 31u);
      let counts = (grid.firstCell + cellCount) * TILE + word * 16u;
      atomicOr(&samples[grid.firstCell * TILE + word], 1u << (x & 31u));
      atomicAdd(&samples[counts + ((x & 31u) >> 1u)], direction << ((x & 1u) * 16u));
    }
  }
}

fn coverEdges(jobs: Jobs, index: u32, nonZero: bool) {
  if (index >= jobs.count) {
    return;
  }
  let job = jobs.start + index * 3u;
  let draw = draws[table[job]];
  let grid = gridOf(draw);
  let last = table[job + 2u];
  var point = table[job + 1u];
  var a = vertex(draw, point);
  loop {
    point++;
    let b = vertex(draw, point);
    let edge = edgeBetween(grid, a, b);
    if (edge.firstRow < edge.endRow && min(a.x, b.x) < grid.high.x) {
      if (nonZero) {
        countCrossings(grid, draw.size.x * draw.size.y, edge, select(~0u, 1u, a.y < b.y));
      } else {
        invertRightOf(grid, edge);
      }
    }
    continuing {
      a = b;
      break if point >= last;
    }
  }
}

@compute @workgroup_size(64)
fn evenOddEdges(@builtin(global_invocation_id) id: vec3u) {
  coverEdges(batch.evenOddEdges, threadIndex(id), false);
}

@compute @workgroup_size(64)
fn nonZeroEdges(@builtin(global_invocation_id) id: vec3u) {
  coverEdges(batch.nonZeroEdges, threadIndex(id), true);
}
