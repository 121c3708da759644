// Masks, sample by sample. A clip is a draw with cells but no outline. A job is a draw and a row
// of its cells, and has a thread for each column.

fn cellOf(draw: u32, tile: vec2u) -> u32 {
  let within = tile - draws[draw].corner;
  return draws[draw].firstCell + within.y * draws[draw].size.x + within.x;
}

// A job's threads take its columns in turn.
const THREADS_PER_ROW = 8u;

// Adds each fill of a mask to its clip.
@compute @workgroup_size(64)
fn maskRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / THREADS_PER_ROW;
  if (index >= batch.maskRows.count) {
    return;
  }
  let job = batch.maskRows.start + index * 2u;
  let draw = draws[table[job]];
  for (var column = id.x % THREADS_PER_ROW; column < draw.size.x; column += THREADS_PER_ROW) {
    let tile = draw.corner + vec2u(column, table[job + 1u]);
    let cell = cellOf(table[job], tile);
    let clipCell = cellOf(draw.clip, tile);
    let state = atomicLoad(&cells[cell].state);
    let carry = atomicLoad(&cells[cell].carry);
    atomicOr(&cells[clipCell].state, state);
    for (var row = 0u; row < TILE && state == PARTIAL; row++) {
      let bits = atomicLoad(&samples[cell * TILE + row]) ^ carried(carry, 1u << row);
      atomicOr(&samples[clipCell * TILE + row], bits);
    }
  }
}

// Keeps of each clipped draw what its clip, and every clip around that one, lets through.
@compute @workgroup_size(64)
fn clippedRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id) / THREADS_PER_ROW;
  if (index >= batch.clippedRows.count) {
    return;
  }
  let job = batch.clippedRows.start + index * 2u;
  let draw = draws[table[job]];
  for (var column = id.x % THREADS_PER_ROW; column < draw.size.x; column += THREADS_PER_ROW) {
    let tile = draw.corner + vec2u(column, table[job + 1u]);
    let cell = cellOf(table[job], tile);
    var state = atomicLoad(&cells[cell].state);
    var carry = atomicLoad(&cells[cell].carry);
    for (var clip = draw.clip; clip != NO_CLIP && state != 0u; clip = draws[clip].clip) {
      let clipCell = cellOf(clip, tile);
      let clipState = atomicLoad(&cells[clipCell].state);
      for (var row = 0u; row < TILE && clipState == PARTIAL; row++) {
        let own = atomicLoad(&samples[cell * TILE + row]) ^ carried(carry, 1u << row);
        let bits = select(own, ~0u, state >= FULL) & atomicLoad(&samples[clipCell * TILE + row]);
        atomicStore(&samples[cell * TILE + row], bits);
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
