// Adds up one 0xAARRGGBB word for each straight channel. The table has 256 for red, then green,
// blue and alpha.

struct Args {
  leastAlpha: f32,
}

fn evaluate(position: vec2i) -> vec4f {
  let at = whole4(unpremultiply(first(position))) + vec4u(0u, 256u, 512u, 768u);
  let sum = unpackPixel(table(at.r) + table(at.g) + table(at.b) + table(at.a)).bgra;
  return premultiply(vec4f(sum.rgb, greater(sum.a, job.args.leastAlpha)));
}
