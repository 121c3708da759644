// Turns the counts of non-zero fills into the crossings of an even-odd fill with the same inside.
// A job has a thread for each row of samples. It leaves every count zero, so they need no clearing.

@group(0) @binding(2) var<storage, read_write> cells: array<SharedCell>;
@group(0) @binding(3) var<storage, read_write> samples: array<u32>;
@group(0) @binding(6) var<storage, read_write> counts: array<i32>;
@group(1) @binding(0) var<storage> jobs: array<WindingJob>;

@compute @workgroup_size(WORKGROUP_SIZE)
fn windingRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / TILE_SAMPLES;
  if (index >= arrayLength(&jobs)) {
    return;
  }
  let job = jobs[index];
  let row = id.x % TILE_SAMPLES;

  var winding = 0i;
  var cell = job.firstCell;
  loop {
    var touched = 0u;
    var word = 0u;
    loop {
      word = cell * TILE_SAMPLES + row;
      touched = samples[word];
      continuing {
        cell++;
        break if touched != 0u || cell >= job.endCell;
      }
    }

    let firstCount = (word + job.countShift * TILE_SAMPLES) * COUNT_WORDS_PER_ROW;
    var bits = 0u;
    while (touched != 0u) {
      let x = firstTrailingBit(touched) & ~1u;
      touched &= ~(3u << x);
      // Two signed counts share a word as low + 65536 × high.
      let pair = &counts[firstCount + (x >> 1u)];
      let low = extractBits(*pair, 0u, 16u);
      let between = winding + low;
      let after = between + ((*pair - low) >> 16u);
      *pair = 0;
      bits ^= select(0u, ~0u << x, (between == 0) != (winding == 0));
      bits ^= select(0u, ~1u << x, (after == 0) != (between == 0));
      winding = after;
    }
    samples[word] = bits;
    if (bits != 0u) {
      atomicStore(&cells[cell - 1u].state, PARTIAL);
    }
    if (bits >= 0x80000000u && cell < job.endCell) {
      atomicXor(&cells[cell].carry, 1u << row);
    }
    continuing {
      break if cell >= job.endCell;
    }
  }
}
