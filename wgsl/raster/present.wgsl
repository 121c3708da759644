// Copies a picture to a canvas whose format is another.

@group(0) @binding(0) var picture: texture_2d<f32>;

@fragment
fn present(@builtin(position) position: vec4f) -> @location(0) vec4f {
  return textureLoad(picture, vec2i(position.xy), 0);
}
