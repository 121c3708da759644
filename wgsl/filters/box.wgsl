// What the two kernels of Flash's separable box blur share. Each is a running sum: a thread slides
// the box along a span of pixels, so the cost of a pixel does not depend on the box's width.

const VERTICAL = 1u;

const WORKGROUP_SIZE = 32u;

struct Args {
  // Taps this far from the centre count in full, and the next on each side by `edgeWeight`.
  radius: f32,
  edgeWeight: f32,
  inverseWidth: f32,
  spanLength: f32,
}

// Far more than the error of the sum, and less than the least fraction that a whole width gives.
const NUDGE = 0.001;

fn valueAt(texel: vec2i, size: vec2i) -> Value {
  return toValue(firstOrClear(texel, size));
}

fn average(sum: Value, edges: Value, args: Args) -> Value {
  return floor((sum + edges * args.edgeWeight) * args.inverseWidth + NUDGE);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  job = jobs[id.z];
  let args = job.args;
  let along = select(vec2i(1, 0), vec2i(0, 1), has(VERTICAL));
  let start = i32(id.y) * i32(args.spanLength);
  let position = along * start + along.yx * i32(id.x);
  if (within(position, job.output.size)) {
    blurSpan(position, along, min(i32(args.spanLength), dot(job.output.size, along) - start), args);
  }
}
