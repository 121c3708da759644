// Glows, shadows and bevels: turns the first input, the blurred alpha of the second, into a
// colour, and combines that with the second.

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
  // Where the first input is on its plane.
  origin: vec2f,
  strength: f32,
}

// A texel of the first input has the alphas of four pixels in a row.
fn alphaAt(position: vec2i) -> f32 {
  let origin = floored(job.args.origin);
  let pixel = position + job.first.offset + origin;
  let texel = vec2i(i32(whole(f32(pixel.x & ~3) * 0.25)), pixel.y) - origin;
  return dot(firstOrClear(texel), channelMask(pixel.x & 3));
}

fn blurredAlpha(position: vec2i, offset: vec2f) -> f32 {
  if (!has(BETWEEN)) {
    return alphaAt(position + floored(offset)) / 255.0;
  }
  let at = vec2f(position) + offset;
  let corner = floored(at);
  let share = at - floor(at);
  let top = mix(alphaAt(corner), alphaAt(corner + vec2i(1, 0)), share.x);
  let bottom = mix(alphaAt(corner + vec2i(0, 1)), alphaAt(corner + 1), share.x);
  // Flash cuts it to a byte. The fraction keeps rounding error from taking a level off flat areas.
  return floor(mix(top, bottom, share.y) + 0.001) / 255.0;
}

fn shading(position: vec2i) -> vec4f {
  var amount = blurredAlpha(position, -job.args.offset);
  if (has(BEVEL)) {
    amount = blurredAlpha(position, job.args.offset) - amount;
  } else if (has(INNER)) {
    amount = 1.0 - amount;
  }
  amount = between(amount * job.args.strength, -1.0, 1.0);
  if (has(GRADIENT_LUT)) {
    return unpackPixel(table(whole(floor(select(255.0 * amount, 128.0 + 127.0 * amount, has(BEVEL)) + 0.5))));
  }
  return select(job.args.highlight, -job.args.shadow, has(BEVEL) && amount < 0.0) * amount;
}

fn evaluate(position: vec2i) -> vec4f {
  let source = second(position);
  let shade = shading(position);
  let weights = job.args.weights;
  return nearest(
    shade * (weights.x + weights.y * source.a / 255.0) +
    source * (weights.z + weights.w * shade.a / 255.0)
  );
}
