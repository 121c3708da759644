// The non-zero rule needs counts. They follow the draw's own cells in `samples`, 16 bits for each
// sample, and the cells' words only note which counts were touched.
fn record(grid: Grid, edge: Edge) {
  let direction = select(~0u, 1u, edge.runsDown);
  for (var y = edge.firstRow; y < edge.endRow; y += 1.0) {
    let row = whole(y) - grid.corner.y;
    let x = crossing(grid, edge, y);
    if (x < grid.columns * TILE_SAMPLES) {
      let word = ((row >> 5u) * grid.columns + (x >> 5u)) * TILE_SAMPLES + (row & 31u);
      let counts = grid.endCell * TILE_SAMPLES + word * 16u;
      atomicOr(&samples[grid.firstCell * TILE_SAMPLES + word], 1u << (x & 31u));
      atomicAdd(&samples[counts + ((x & 31u) >> 1u)], direction << ((x & 1u) * 16u));
    }
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn nonZeroEdges(@builtin(global_invocation_id) id: vec3u) {
  coverEdges(batch.jobs[NON_ZERO_EDGES], threadIndex(id));
}
