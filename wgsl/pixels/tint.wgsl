// A colour transform. It leaves clear pixels alone.

struct Args {
  // In 8.8 fixed point.
  multiplier: vec4f,
  offset: vec4f,
}

fn evaluate(position: vec2i) -> vec4f {
  let pixel = first(position);
  let straight = floor(unpremultiply(pixel) * job.args.multiplier / 256.0) + job.args.offset;
  return select(premultiply(saturated(straight)), pixel, pixel.a == 0.0);
}
