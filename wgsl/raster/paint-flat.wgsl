// Paints the tiles that are one colour all over. A thread takes a column of eight strips.

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x >> 1u)) {
    return;
  }
  var strip = queuedStrip(id.x >> 1u, id.x & 1u, 0u);
  loop {
    store(strip, quantize(behind(strip), TRUNCATE));
    continuing {
      strip = stripBelow(strip);
      break if (strip.index & 7u) == 0u;
    }
  }
}
