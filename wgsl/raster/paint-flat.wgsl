// Paints the tiles that are one colour all over.

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (isQueued(id.x >> 4u)) {
    let strip = queuedStrip(id.x);
    store(strip, behind(strip), TRUNCATE);
  }
}
