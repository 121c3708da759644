// Takes a picture to a coarser grid for a very wide blur, one axis at a time, and back.

const ENLARGE = 1u;

struct Args {
  // The first input is read at position * scale + origin.
  scale: vec2f,
  origin: vec2f,
}

// The input between its pixels, whose centres are at whole positions.
fn firstLinear(position: vec2f) -> vec4f {
  let corner = floored(position);
  let share = position - floor(position);
  let top = mix(first(corner), first(corner + vec2i(1, 0)), share.x);
  return mix(top, mix(first(corner + vec2i(0, 1)), first(corner + 1), share.x), share.y);
}

fn evaluate(position: vec2i) -> vec4f {
  let at = vec2f(position) * job.args.scale + job.args.origin;
  if (has(ENLARGE)) {
    return nearest(firstLinear(at));
  }
  let along = vec2i(job.args.scale > vec2f(1.0));
  let taps = job.args.scale.x * job.args.scale.y;
  var sum = CLEAR;
  for (var tap = 0; tap < i32(taps); tap++) {
    sum += first(floored(at) + along * tap);
  }
  return nearest(sum / taps);
}
