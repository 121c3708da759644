// Turns the counts of non-zero fills into the crossings of an even-odd fill with the same inside.
// A job has a thread for each row of samples.

@group(0) @binding(1) var<storage> jobs: array<RowJob>;

@compute @workgroup_size(WORKGROUP_SIZE)
fn windingRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / TILE_SAMPLES;
  if (index >= batch.jobs[WINDING_ROWS].count) {
    return;
  }
  let job = jobs[batch.jobs[WINDING_ROWS].start + index];
  let draw = draws[job.draw];
  let row = id.x % TILE_SAMPLES;
  let firstCell = job.row * draw.size.x;
  let endCell = firstCell + draw.size.x;
  let firstCount = (draw.firstCell + draw.size.x * draw.size.y) * TILE_SAMPLES;

  var winding = 0i;
  var cell = firstCell;
  loop {
    var touched = 0u;
    var word = 0u;
    loop {
      word = cell * TILE_SAMPLES + row;
      touched = atomicLoad(&samples[draw.firstCell * TILE_SAMPLES + word]);
      continuing {
        cell++;
        break if touched != 0u || cell >= endCell;
      }
    }

    var bits = 0u;
    while (touched != 0u) {
      let x = firstTrailingBit(touched);
      touched &= touched - 1u;
      // Two signed counts share a word as low + 65536 × high.
      let pair = bitcast<i32>(atomicLoad(&samples[firstCount + word * 16u + (x >> 1u)]));
      let low = extractBits(pair, 0u, 16u);
      let next = winding + select(low, (pair - low) >> 16u, (x & 1u) != 0u);
      bits ^= select(0u, ~0u << x, (next == 0) != (winding == 0));
      winding = next;
    }
    atomicStore(&samples[draw.firstCell * TILE_SAMPLES + word], bits);
    if (bits != 0u) {
      atomicStore(&cells[draw.firstCell + cell - 1u].state, PARTIAL);
    }
    if (bits >= 0x80000000u && cell < endCell) {
      atomicXor(&cells[draw.firstCell + cell].carry, 1u << row);
    }
    continuing {
      break if cell >= endCell;
    }
  }
}
