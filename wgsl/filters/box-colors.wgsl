// What a box averages, if that is all four channels.

alias Value = vec4f;

fn toValue(pixel: vec4f) -> Value {
  return pixel;
}

// These two do without shifts and float-to-integer conversions, which a software adapter is slow at.
const PLACES = vec4i(1, 0x100, 0x10000, 0x1000000);

fn toWord(pixel: vec4f) -> i32 {
  // Adding 2^23 leaves a whole number in a float's lowest bits.
  return dot(bitcast<vec4i>(pixel + 8388608.0) & vec4i(255), PLACES);
}

fn fromWord(word: i32) -> vec4f {
  let bytes = vec4f(vec4i(word) & vec4i(0xff, 0xff00, 0xff0000, -0x1000000)) * (1.0 / vec4f(PLACES));
  return vec4f(bytes.rgb, bytes.a + select(0.0, 256.0, word < 0));
}
