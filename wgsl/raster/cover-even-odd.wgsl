@group(1) @binding(0) var<storage> jobs: array<SegmentJob>;

// The edge-flag algorithm: a crossing inverts every sample to its right. Within its own cell that
// is done here. For the rest it leaves a bit in the next cell's carry, which the resolve stage
// passes along the row.
fn record(grid: Grid, edge: Edge, countShift: u32) {
  var y = edge.firstRow;
  var row = whole(y) - grid.corner.y;
  loop {
    let x = crossing(grid, edge, y) + 31u;
    let nextColumn = x >> 5u;
    let nextCell = grid.firstCell + (row >> 5u) * grid.columns + nextColumn;
    let bits = ~1u << (x & 31u);
    if (bits != 0u) {
      atomicXor(&samples[(nextCell - 1u) * TILE_SAMPLES + (row & 31u)], bits);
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

@compute @workgroup_size(WORKGROUP_SIZE)
fn evenOddEdges(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index < arrayLength(&jobs)) {
    coverEdges(jobs[index], 0u);
  }
}
