// The entry point of kernels that work out each pixel by itself, in a function `evaluate`.

// A workgroup does a square block of pixels, and each thread a short column of it.
const BLOCK_SIDE = 16u;
const ROWS_PER_THREAD = 8u;
const THREADS_DOWN = BLOCK_SIDE / ROWS_PER_THREAD;

@compute @workgroup_size(BLOCK_SIDE, THREADS_DOWN)
fn main(@builtin(global_invocation_id) id: vec3u) {
  job = jobs[id.z];
  var position = vec2i(vec2u(id.x, id.y * ROWS_PER_THREAD));
  if (!within(position, job.output.size)) {
    return;
  }
  let end = min(position.y + i32(ROWS_PER_THREAD), job.output.size.y);
  loop {
    store(position, evaluate(position));
    continuing {
      position.y++;
      break if position.y >= end;
    }
  }
}
