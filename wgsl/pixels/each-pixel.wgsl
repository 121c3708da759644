// The entry point of kernels that work out each pixel by itself, in a function `evaluate`.

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let position = vec2i(id.xy);
  if (within(position, job.output.size)) {
    store(position, evaluate(position));
  }
}
