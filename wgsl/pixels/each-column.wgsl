// An entry point. A workgroup does a square block of pixels, and each thread has the kernel
// `doColumn` for a short column of it.

const BLOCK_SIDE = 64u;
const ROWS_PER_THREAD = 32u;
const THREADS_DOWN = BLOCK_SIDE / ROWS_PER_THREAD;

@compute @workgroup_size(BLOCK_SIDE, THREADS_DOWN)
fn main(@builtin(global_invocation_id) id: vec3u) {
  loadJob(id.z);
  let top = vec2i(vec2u(id.x, id.y * ROWS_PER_THREAD));
  if (within(top, job.output.size)) {
    doColumn(top, min(top.y + i32(ROWS_PER_THREAD), job.output.size.y));
  }
}
