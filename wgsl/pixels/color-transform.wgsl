// A colour transform. It leaves clear pixels alone.

// Every pixel is opaque, and stays so.
const OPAQUE = 1u;

struct Args {
  // In whole 256ths.
  multiplier: vec4f,
  offset: vec4f,
}

fn transformed(straight: vec4f) -> vec4f {
  return saturated(floor(straight * job.args.multiplier) + job.args.offset);
}

fn evaluate(position: vec2i) -> vec4f {
  let pixel = firstTexel(position + job.first.offset);
  if (has(OPAQUE)) {
    return transformed(pixel);
  }
  return select(premultiply(transformed(unpremultiply(pixel))), pixel, pixel.a == 0.0);
}
