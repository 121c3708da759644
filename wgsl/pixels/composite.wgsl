// Combines two pixels, or rids one of its alpha.

const OVER = 0u;
const MASK = 1u;
const OVER_BLACK = 2u;
const IGNORE_ALPHA = 3u;

struct Args {
  // 1 if the picture to be masked has no alpha of its own.
  opaque: f32,
}

fn evaluate(position: vec2i) -> vec4f {
  let pixel = first(position);
  if (VARIANT == OVER) {
    return over(pixel, second(position));
  }
  if (VARIANT == MASK) {
    let share = second(position).a;
    let alpha = floor((pixel.a + job.args.opaque) * share / 256.0);
    return premultiply(vec4f(unpremultiply(pixel).rgb, select(alpha, pixel.a, share == 255.0)));
  }
  // A true division: Flash's would grey the edge of a white bitmap a little more with every blur.
  let gain = select(1.0, 255.0 / max(pixel.a, 1.0), VARIANT == IGNORE_ALPHA);
  return vec4f(round(pixel.rgb * gain), 255.0);
}
