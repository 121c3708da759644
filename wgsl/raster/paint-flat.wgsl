// Paints the tiles that are one colour all over.

@compute @workgroup_size(64)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (isQueued(id.x >> 4u)) {
    finish(stripOf(queued(id.x >> 4u), id.x & 15u), UNPAINTED);
  }
}
