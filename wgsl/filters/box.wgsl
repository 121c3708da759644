// What the two kernels of Flash's separable box blur share. Each is a running sum: a thread slides
// the box along a span of pixels, so the cost of a pixel does not depend on the box's width.

const VERTICAL = 1u;
// A glow needs only alpha, so its four channels hold four lines: rows while it is blurred across,
// and then columns. The first pass along each axis packs them as it reads.
const PACKS_ALPHA = 16u;

const WORKGROUP_SIZE = 32u;

struct Args {
  // Taps this far from the centre count in full, and the next on each side by `edgeWeight`.
  radius: f32,
  edgeWeight: f32,
  inverseWidth: f32,
  spanLength: f32,
  // Where the input is on its plane.
  origin: vec2f,
}

// Far more than the error of the sum, and less than the least fraction that a whole width gives.
const NUDGE = 0.001;

fn valueAt(texel: vec2i) -> vec4f {
  if (!has(PACKS_ALPHA)) {
    return firstOrClear(texel);
  }
  let origin = floored(job.args.origin);
  let line = texel + origin;
  let step = select(vec2i(0, 1), vec2i(1, 0), has(VERTICAL));
  let at = select(line * vec2i(1, 4), vec2i(line.x * 4, line.y >> 2u), has(VERTICAL)) - origin;
  let texels = mat4x4f(
    firstOrClear(at), firstOrClear(at + step), firstOrClear(at + 2 * step), firstOrClear(at + 3 * step),
  );
  if (has(VERTICAL)) {
    return channelMask(line.y & 3) * texels;
  }
  return transpose(texels)[3];
}

// Along the axis, the first texel for which that is not clear.
fn firstValue() -> i32 {
  return select(0, 3 * floored(job.args.origin).y, has(PACKS_ALPHA) && has(VERTICAL));
}

fn average(sum: vec4f, edges: vec4f) -> vec4f {
  return floor((sum + edges * job.args.edgeWeight) * job.args.inverseWidth + NUDGE);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  loadJob(id.z);
  let along = select(vec2i(1, 0), vec2i(0, 1), has(VERTICAL));
  let length = i32(whole(job.args.spanLength));
  let start = i32(id.y) * length;
  let position = along * start + along.yx * i32(id.x);
  if (within(position, job.output.size)) {
    blurSpan(position, along, min(length, dot(job.output.size, along) - start));
  }
}
