// The non-zero rule needs counts, 16 bits for each sample. The cells' words only note which counts
// were touched.

@group(0) @binding(6) var<storage, read_write> counts: array<atomic<u32>>;
@group(1) @binding(0) var<storage> jobs: array<NonZeroJob>;

fn record(grid: Grid, edge: Edge, countShift: u32) {
  let direction = select(~0u, 1u, edge.runsDown);
  var y = edge.firstRow;
  loop {
    let column = crossings(grid, edge, vec4f(y)).x;
    if (cellAt(column) != grid.columns) {
      let row = rowOf(grid, y);
      let cell = row.firstCell + cellAt(column);
      let x = u32(column & 31);
      let firstCount = ((cell + countShift) * TILE_SAMPLES + (whole(y) & 31u)) * COUNT_WORDS_PER_ROW;
      atomicOr(&samples[cell * TILE_PIXELS + row.inCell][whole(y) & 3u], 1u << x);
      atomicAdd(&counts[firstCount + (x >> 1u)], direction * select(1u, 0x10000u, (x & 1u) != 0u));
    }
    continuing {
      y += 1.0;
      break if y >= edge.endRow;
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
