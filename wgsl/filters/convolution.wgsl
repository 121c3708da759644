// A weighted sum of straight colours. The table has the weights, row by row, as floats.

const CLAMP = 1u;
const PRESERVE_ALPHA = 2u;

struct Args {
  // The straight colour beyond the input's edges, unless those are repeated.
  outside: vec4f,
  size: vec2f,
  inverseDivisor: f32,
  bias: f32,
}

fn tap(texel: vec2i) -> vec4f {
  let nearest = unpremultiply(firstTexel(clamp(texel, vec2i(0), job.first.size - 1)));
  return select(job.args.outside, nearest, has(CLAMP) || within(texel, job.first.size));
}

fn evaluate(position: vec2i) -> vec4f {
  let size = vec2i(job.args.size);
  let centre = position + job.first.offset;
  let corner = centre - (size >> vec2u(1u));
  var sum = CLEAR;
  for (var y = 0; y < size.y; y++) {
    for (var x = 0; x < size.x; x++) {
      let weight = bitcast<f32>(table(u32(y * size.x + x)));
      if (weight != 0.0) {
        sum += weight * tap(corner + vec2i(x, y));
      }
    }
  }
  var straight = floor(saturated(sum * job.args.inverseDivisor + job.args.bias) + 0.5);
  if (has(PRESERVE_ALPHA)) {
    straight.a = tap(centre).a;
  }
  return premultiply(straight);
}
