// The entry point of kernels that work out each pixel by itself, in a function `evaluate`. A
// workgroup sweeps along a band of rows, so that a thread reads its job once for many pixels.

const BAND_WIDTH = 256u;
const BAND_HEIGHT = 16u;
const THREADS_ACROSS = 8u;

@compute @workgroup_size(THREADS_ACROSS, BAND_HEIGHT)
fn main(@builtin(global_invocation_id) id: vec3u) {
  loadJob(id.z);
  let left = i32((id.x & ~(THREADS_ACROSS - 1u)) * (BAND_WIDTH / THREADS_ACROSS));
  let end = min(left + i32(BAND_WIDTH), job.output.size.x);
  var position = vec2i(left + i32(id.x & (THREADS_ACROSS - 1u)), i32(id.y));
  if (!within(position, job.output.size)) {
    return;
  }
  loop {
    store(position, evaluate(position));
    continuing {
      position.x += i32(THREADS_ACROSS);
      break if position.x >= end;
    }
  }
}
