// Multiplies straight colour by a matrix.

struct Args {
  // What goes into red, green, blue and alpha.
  rows: mat4x4f,
  offset: vec4f,
}

fn evaluate(position: vec2i) -> vec4f {
  let straight = unpremultiply(first(position)) * job.args.rows + job.args.offset;
  return premultiply(floor(saturated(straight) + 0.5));
}
