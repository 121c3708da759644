// What the kernels of a weighted sum of straight colours share. The table has the weights,
// row by row, as floats.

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
  let color = unpremultiply(firstTexel(clamp(texel, vec2i(0), job.first.size - 1)));
  return select(job.args.outside, color, has(CLAMP) || within(texel, job.first.size));
}

fn weight(index: i32) -> f32 {
  return bitcast<f32>(table(u32(index)));
}

fn pixelOf(sum: vec4f, alpha: f32) -> vec4f {
  let straight = floor(saturated(sum * job.args.inverseDivisor + job.args.bias) + 0.5);
  return premultiply(vec4f(straight.rgb, select(straight.a, alpha, has(PRESERVE_ALPHA))));
}
