// Arithmetic for numbers that are known to be ordinary.
//
// The built-in functions also provide for NaN, overflow and halves. A GPU does that for nothing, but
// on a software adapter `min`, `max`, `round`, a shift or a conversion from float to integer each
// cost as much as a dozen additions. These cost two or three there, and no more on a GPU.

fn lesser(a: f32, b: f32) -> f32 {
  return select(b, a, a < b);
}

fn greater(a: f32, b: f32) -> f32 {
  return select(b, a, a > b);
}

fn between(x: f32, low: f32, high: f32) -> f32 {
  return lesser(greater(x, low), high);
}

fn lesser4(a: vec4f, b: vec4f) -> vec4f {
  return select(b, a, a < b);
}

fn greater4(a: vec4f, b: vec4f) -> vec4f {
  return select(b, a, a > b);
}

fn between4(x: vec4f, low: f32, high: f32) -> vec4f {
  return lesser4(greater4(x, vec4f(low)), vec4f(high));
}

fn fraction(x: vec4f) -> vec4f {
  return between4(x, 0.0, 1.0);
}

// A float between 2²³ and 2²⁴ has no bits for a fraction. So adding 1.5 × 2²³ to a number of less
// than 2²² rounds it, halves to even, and leaves it in the low bits of the sum.
const ROUNDER = 12582912.0;
const ROUNDER_BITS = 0x4b400000u;

// The nearest whole number, in two's complement. Give it no sum of fractions: a compiler may add
// ROUNDER to one of the terms first, and so round twice.
fn whole(value: f32) -> u32 {
  return bitcast<u32>(value + ROUNDER) - ROUNDER_BITS;
}

fn whole4(values: vec4f) -> vec4u {
  return bitcast<vec4u>(values + ROUNDER) - ROUNDER_BITS;
}

// The way back. Only signed numbers are quick to convert.
fn floats(words: vec4u) -> vec4f {
  return vec4f(vec4i(words));
}

// As `round`.
fn nearest(values: vec4f) -> vec4f {
  let up = floor(values + 0.5);
  return select(up, floor(up * 0.5) * 2.0, up - values == vec4f(0.5));
}

// The high halves of four words, with their signs extended.
fn highHalves(words: vec4u) -> vec4u {
  return whole4(floats(words & vec4u(0xffff0000u)) * (1.0 / 65536.0));
}

// Bytes as floats that are still scaled by their places in their words; see BYTE_SCALES.
fn byteAt(words: vec4u, masks: vec4u) -> vec4f {
  let signs = masks & vec4u(0x80000000u);
  return floats((words & masks) ^ signs) + vec4f(signs);
}

const BYTES = vec4u(0xffu, 0xff00u, 0xff0000u, 0xff000000u);
const BYTE_SCALES = 1.0 / vec4f(BYTES);
