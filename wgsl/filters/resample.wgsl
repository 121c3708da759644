// Takes a picture to a coarser grid for a very wide blur, one axis at a time, and back.

const ENLARGE = 1u;

struct Args {
  // The first input is read at position * scale + origin.
  scale: vec2f,
  origin: vec2f,
}

fn evaluate(position: vec2i) -> vec4f {
  let at = vec2f(position) * job.args.scale + job.args.origin;
  if (has(ENLARGE)) {
    return round(firstLinear(at));
  }
  let along = vec2i(job.args.scale > vec2f(1.0));
  let taps = job.args.scale.x * job.args.scale.y;
  var sum = CLEAR;
  for (var tap = 0; tap < i32(taps); tap++) {
    sum += first(vec2i(at) + along * tap);
  }
  return round(sum / taps);
}
