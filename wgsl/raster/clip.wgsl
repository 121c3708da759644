// Masks, sample by sample. A clip is a draw with cells but no outline.

@group(0) @binding(1) var<storage> jobs: array<RowJob>;

fn cellOf(draw: u32, tile: vec2u) -> u32 {
  let within = tile - draws[draw].corner;
  return draws[draw].firstCell + within.y * draws[draw].size.x + within.x;
}

// Adds each fill of a mask to its clip.
@compute @workgroup_size(WORKGROUP_SIZE)
fn maskRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / THREADS_PER_ROW;
  if (index >= batch.jobs[MASK_ROWS].count) {
    return;
  }
  let job = jobs[batch.jobs[MASK_ROWS].start + index];
  let draw = draws[job.draw];
  for (var column = id.x % THREADS_PER_ROW; column < draw.size.x; column += THREADS_PER_ROW) {
    let tile = draw.corner + vec2u(column, job.row);
    let cell = cellOf(job.draw, tile);
    let clipCell = cellOf(draw.clip, tile);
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
  if (index >= batch.jobs[CLIPPED_ROWS].count) {
    return;
  }
  let job = jobs[batch.jobs[CLIPPED_ROWS].start + index];
  let draw = draws[job.draw];
  for (var column = id.x % THREADS_PER_ROW; column < draw.size.x; column += THREADS_PER_ROW) {
    let tile = draw.corner + vec2u(column, job.row);
    let cell = cellOf(job.draw, tile);
    var state = atomicLoad(&cells[cell].state);
    var carry = atomicLoad(&cells[cell].carry);
    for (var clip = draw.clip; clip != NO_CLIP && state != 0u; clip = draws[clip].clip) {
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
