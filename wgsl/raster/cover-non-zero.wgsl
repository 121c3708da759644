// The non-zero rule needs counts, 16 bits for each sample. The cells' words only note which counts
// were touched.

@group(0) @binding(6) var<storage, read_write> counts: array<atomic<u32>>;
@group(1) @binding(0) var<storage> jobs: array<NonZeroJob>;

fn record(grid: Grid, edge: Edge, countShift: u32) {
  let direction = select(~0u, 1u, edge.runsDown);
  for (var y = edge.firstRow; y < edge.endRow; y += 1.0) {
    let row = whole(y) - grid.corner.y;
    let x = crossing(grid, edge, y);
    if (x < grid.columns * TILE_SAMPLES) {
      let cell = grid.firstCell + (row >> 5u) * grid.columns + (x >> 5u);
      let firstCount = ((cell + countShift) * TILE_SAMPLES + (row & 31u)) * COUNT_WORDS_PER_ROW;
      atomicOr(&samples[cell * TILE_SAMPLES + (row & 31u)], 1u << (x & 31u));
      atomicAdd(&counts[firstCount + ((x & 31u) >> 1u)], direction << ((x & 1u) * 16u));
    }
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn nonZeroEdges(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index < arrayLength(&jobs)) {
    coverEdges(jobs[index].run, jobs[index].countShift);
  }
}
