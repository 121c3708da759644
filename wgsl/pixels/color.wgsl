// Flash's 8-bit colour arithmetic, on whole numbers from 0 to 255 held in floats. Every result is
// exact: products stay below 2^24, and each quotient is kept half a step away from a whole number,
// which is far more than the error that WGSL allows a division. src/display/bitmap/pixel.ts is the
// same arithmetic on the CPU.

const CLEAR = vec4f(0.0);
const PER_BYTE = 1.0 / 255.0;

fn saturated(color: vec4f) -> vec4f {
  return between4(color, 0.0, 255.0);
}

fn premultiply(straight: vec4f) -> vec4f {
  return vec4f(floor(straight.rgb * (straight.a * PER_BYTE) + 0.5), straight.a);
}

fn unpremultiply(pixel: vec4f) -> vec4f {
  let gain = select(floor(65280.5 / greater(pixel.a, 1.0)), 0.0, pixel.a == 0.0);
  return vec4f(lesser4(floor((pixel * gain + 127.0) * (1.0 / 256.0)), vec4f(255.0)).rgb, pixel.a);
}

fn over(top: vec4f, backdrop: vec4f) -> vec4f {
  return lesser4(top + floor((backdrop * (255.0 - top.a) + 0.5) * PER_BYTE), vec4f(255.0));
}
