// Combines two pixels, or passes one on.

const OVER = 0u;
const MASK = 1u;
const OVER_BLACK = 2u;
const COPY = 3u;

struct Args {
  // 1 if the picture to be masked has no alpha of its own.
  opaque: f32,
}

fn evaluate(position: vec2i) -> vec4f {
  let pixel = first(position);
  if (is(OVER)) {
    return over(pixel, second(position));
  }
  if (is(MASK)) {
    let share = second(position).a;
    let alpha = floor((pixel.a + job.args.opaque) * share * (1.0 / 256.0));
    return premultiply(vec4f(unpremultiply(pixel).rgb, select(alpha, pixel.a, share == 255.0)));
  }
  return select(pixel, vec4f(pixel.rgb, 255.0), is(OVER_BLACK));
}
