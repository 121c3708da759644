// The functions of Pixel Bender that WGSL lacks, or leaves undefined where kernels rely on them.

fn twips_fromBits(bits: u32) -> f32 {
  return bitcast<f32>(bits);
}

// As C's: a negative base takes a whole exponent, and anything to the power of 0 is 1.
fn twips_pow(base: f32, exponent: f32) -> f32 {
  let isWhole = exponent == floor(exponent);
  let isOdd = fract(exponent * 0.5) == 0.5;
  let size = pow(select(base, abs(base), isWhole), exponent);
  let signed = select(size, -size, isOdd & (base < 0.0));
  let power = select(signed, 0.0, (base == 0.0) & (exponent > 0.0));
  return select(power, 1.0, exponent == 0.0);
}

fn twips_atan2(y: f32, x: f32) -> f32 {
  return select(atan2(y, x), select(0.0, 3.14159265, x < 0.0), y == 0.0);
}

// The result has the sign of the divisor, unlike that of `%`.
fn twips_mod(x: f32, y: f32) -> f32 {
  return x - y * floor(x / y);
}

// The sign of NaN is 0.
fn twips_sign(x: f32) -> f32 {
  return f32(x > 0.0) - f32(x < 0.0);
}
