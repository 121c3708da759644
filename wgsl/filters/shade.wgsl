// Glows, shadows and bevels: turns the alpha of the first input, a blurred copy of the second,
// into a colour, and combines that with the second.

// The alpha is the difference between the two sides of the offset.
const BEVEL = 1u;
// The colour comes from the table, which has 256 pixels.
const GRADIENT_LUT = 2u;
// The alpha is inverted.
const INNER = 4u;
// The offset is not a whole number of pixels.
const BETWEEN = 8u;

struct Args {
  // The colour of a glow or a highlight, and that of a bevel's other side.
  highlight: vec4f,
  shadow: vec4f,
  // The shading is multiplied by x + y * the source's alpha, the source by z + w * the shading's.
  weights: vec4f,
  offset: vec2f,
  strength: f32,
}

fn blurredAlpha(position: vec2i, offset: vec2f) -> f32 {
  if (has(BETWEEN)) {
    // Flash cuts it to a byte. The fraction keeps rounding error from taking a level off flat areas.
    return floor(firstLinear(vec2f(position) + offset).a + 0.001) / 255.0;
  }
  return first(position + vec2i(offset)).a / 255.0;
}

fn shading(position: vec2i) -> vec4f {
  var amount = blurredAlpha(position, -job.args.offset);
  if (has(BEVEL)) {
    amount = blurredAlpha(position, job.args.offset) - amount;
  } else if (has(INNER)) {
    amount = 1.0 - amount;
  }
  amount = clamp(amount * job.args.strength, -1.0, 1.0);
  if (has(GRADIENT_LUT)) {
    return unpackPixel(table(u32(select(255.0 * amount, 128.0 + 127.0 * amount, has(BEVEL)) + 0.5)));
  }
  return job.args.highlight * max(amount, 0.0) + job.args.shadow * max(-amount, 0.0);
}

fn evaluate(position: vec2i) -> vec4f {
  let source = second(position);
  let shade = shading(position);
  let weights = job.args.weights;
  return round(
    shade * (weights.x + weights.y * source.a / 255.0) +
    source * (weights.z + weights.w * shade.a / 255.0)
  );
}
