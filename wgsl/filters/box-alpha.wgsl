// What a box averages for a glow, a shadow or a bevel, which need only alpha.

alias Value = f32;

fn toValue(pixel: vec4f) -> Value {
  return pixel.a;
}

fn toWord(alpha: f32) -> i32 {
  return bitcast<i32>(alpha);
}

fn fromWord(word: i32) -> f32 {
  return bitcast<f32>(word);
}
