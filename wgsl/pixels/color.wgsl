// Flash's 8-bit colour arithmetic, on whole numbers from 0 to 255 held in floats. Every result is
// exact: products stay below 2^24, and each quotient is kept half a step away from a whole number,
// which is far more than the error that WGSL allows a division. src/display/bitmap/pixel.ts is the
// same arithmetic on the CPU.

const CLEAR = vec4f(0.0);
const PER_BYTE = 1.0 / 255.0;

// `round` has to send halves to even, which can cost several times as much.
fn toBytes(color: vec4f) -> vec4f {
  return floor(color * 255.0 + 0.5);
}

fn saturated(color: vec4f) -> vec4f {
  return clamp(color, CLEAR, vec4f(255.0));
}

fn premultiply(straight: vec4f) -> vec4f {
  return vec4f(floor(straight.rgb * (straight.a * PER_BYTE) + 0.5), straight.a);
}

fn unpremultiply(pixel: vec4f) -> vec4f {
  let gain = select(floor(65280.5 / max(pixel.a, 1.0)), 0.0, pixel.a == 0.0);
  return vec4f(min(floor((pixel.rgb * gain + 127.0) * (1.0 / 256.0)), vec3f(255.0)), pixel.a);
}

fn over(top: vec4f, backdrop: vec4f) -> vec4f {
  return saturated(top + floor((backdrop * (255.0 - top.a) + 0.5) * PER_BYTE));
}
