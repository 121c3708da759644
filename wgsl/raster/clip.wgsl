// Masks, sample by sample.

@group(0) @binding(2) var<storage, read_write> cells: array<SharedCell>;
@group(0) @binding(3) var<storage, read_write> samples: array<atomic<u32>>;
@group(1) @binding(0) var<storage> jobs: array<ClipJob>;
@group(1) @binding(1) var<storage> clips: array<Clip>;

// The clip's cell for a tile, which is a pair.
fn cellOf(clip: u32, tile: u32) -> u32 {
  let block = clips[clip].block;
  let within = unpair(tile - block.corner);
  return block.firstCell + within.y * unpair(block.size).x + within.x;
}

// Adds each fill of a mask to its clip.
@compute @workgroup_size(WORKGROUP_SIZE)
fn maskRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / THREADS_PER_ROW;
  if (index >= arrayLength(&jobs)) {
    return;
  }
  let job = jobs[index];
  let columns = unpair(job.block.size).x;
  for (var column = id.x % THREADS_PER_ROW; column < columns; column += THREADS_PER_ROW) {
    let tile = job.block.corner + column;
    let cell = job.block.firstCell + column;
    let clipCell = cellOf(job.clip, tile);
    let state = atomicLoad(&cells[cell].state);
    let carry = atomicLoad(&cells[cell].carry);
    atomicOr(&cells[clipCell].state, state);
    for (var row = 0u; row < TILE_SAMPLES && state == PARTIAL; row++) {
      let bits = atomicLoad(&samples[cell * TILE_SAMPLES + row]) ^ carried(carry, 1u << row);
      atomicOr(&samples[clipCell * TILE_SAMPLES + row], bits);
    }
  }
}

// Keeps of each clipped draw what its clip, and every clip around that one, lets through.
@compute @workgroup_size(WORKGROUP_SIZE)
fn clippedRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / THREADS_PER_ROW;
  if (index >= arrayLength(&jobs)) {
    return;
  }
  let job = jobs[index];
  let columns = unpair(job.block.size).x;
  for (var column = id.x % THREADS_PER_ROW; column < columns; column += THREADS_PER_ROW) {
    let tile = job.block.corner + column;
    let cell = job.block.firstCell + column;
    var state = atomicLoad(&cells[cell].state);
    var carry = atomicLoad(&cells[cell].carry);
    for (var clip = job.clip; clip != NO_CLIP && state != 0u; clip = clips[clip].parent) {
      let clipCell = cellOf(clip, tile);
      let clipState = atomicLoad(&cells[clipCell].state);
      for (var row = 0u; row < TILE_SAMPLES && clipState == PARTIAL; row++) {
        let own = atomicLoad(&samples[cell * TILE_SAMPLES + row]) ^ carried(carry, 1u << row);
        let bits = select(own, ~0u, state >= FULL) & atomicLoad(&samples[clipCell * TILE_SAMPLES + row]);
        atomicStore(&samples[cell * TILE_SAMPLES + row], bits);
      }
      if (clipState < FULL) {
        state = clipState;
        carry = 0u;
      }
    }
    atomicStore(&cells[cell].state, state);
    atomicStore(&cells[cell].carry, carry);
  }
}
