// The ways to combine two pixels, or to rid one of its alpha, that take no numbers.

const OVER = 0u;
const MASK = 1u;
const OVER_BLACK = 2u;
const IGNORE_ALPHA = 3u;

struct Args {
  unused: vec4f,
}

fn evaluate(position: vec2i) -> vec4f {
  let pixel = first(position);
  if (VARIANT == OVER) {
    return over(pixel, second(position));
  }
  if (VARIANT == MASK) {
    let alpha = floor((pixel.a * second(position).a + 0.5) / 255.0);
    return premultiply(vec4f(unpremultiply(pixel).rgb, alpha));
  }
  return vec4f(select(pixel, unpremultiply(pixel), VARIANT == IGNORE_ALPHA).rgb, 255.0);
}
