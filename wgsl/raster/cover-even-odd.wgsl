@group(1) @binding(0) var<storage> jobs: array<SegmentJob>;

// The edge-flag algorithm: a crossing inverts every sample to its right. Within its own cell that
// is done here. For the rest it leaves a bit in the next cell's carry, which the resolve stage
// passes along the row.
//
// Each turn takes those rows of a pixel that the edge crosses within one cell.
fn record(grid: Grid, edge: Edge, countShift: u32) {
  var y = edge.firstRow;
  loop {
    let rows = pixelTop(y) + ROWS;
    // A crossing at a cell's left side counts as being at the right side of the cell before.
    let x = crossings(grid, edge, rows) + 31;
    let first = dot(x, vec4i(rows == vec4f(y)));
    let isInCell = ((x ^ vec4i(first)) & vec4i(~31)) == vec4i(0);
    let isTaken = isInCell & (rows >= vec4f(y)) & (rows < vec4f(edge.endRow));
    let bits = select(vec4u(0u), vec4u(~1u) << (vec4u(x) & vec4u(31u)), isTaken);

    let row = rowOf(grid, y);
    let nextColumn = cellAt(first);
    let nextCell = row.firstCell + nextColumn;
    if (any(bits != vec4u(0u))) {
      let words = &samples[(nextCell - 1u) * TILE_PIXELS + row.inCell];
      if (bits.x != 0u) { atomicXor(&(*words)[0], bits.x); }
      if (bits.y != 0u) { atomicXor(&(*words)[1], bits.y); }
      if (bits.z != 0u) { atomicXor(&(*words)[2], bits.z); }
      if (bits.w != 0u) { atomicXor(&(*words)[3], bits.w); }
      atomicStore(&cells[nextCell - 1u].state, PARTIAL);
    }
    if (nextColumn != grid.columns) {
      let taken = dot(vec4u(isTaken), vec4u(1u, 2u, 4u, 8u));
      atomicXor(&cells[nextCell].carry, taken << (row.inCell * SAMPLES_ACROSS));
    }
    continuing {
      y += dot(vec4f(isTaken), vec4f(1.0));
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
