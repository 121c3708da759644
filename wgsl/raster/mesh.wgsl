// Stretches a bitmap over a mesh, one lookup a pixel. The rasteriser finds the mesh's coverage.

override REPEATS: bool;
override SMOOTH: bool;

// The bitmap's size, then the target's, in pixels.
@group(0) @binding(0) var<uniform> sizes: vec4f;
// A repeating bitmap has its first column and row again after its last.
@group(0) @binding(1) var bitmap: texture_2d<f32>;
@group(0) @binding(2) var bilinear: sampler;

struct Corner {
  @builtin(position) position: vec4f,
  @location(0) texel: vec2f,
}

@vertex
fn place(@location(0) pixel: vec2f, @location(1) uvt: vec3f) -> Corner {
  let clip = pixel / sizes.zw * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0);
  return Corner(vec4f(clip, 0.0, 1.0) / uvt.z, uvt.xy * sizes.xy - select(0.0, 0.5, SMOOTH));
}

@fragment
fn shade(corner: Corner) -> @location(0) vec4f {
  var texel = corner.texel;
  if (REPEATS) {
    texel = fract(texel / sizes.xy) * sizes.xy;
  } else {
    texel = clamp(texel, vec2f(0.0), sizes.xy - 1.0);
  }
  if (SMOOTH) {
    return textureSampleLevel(bitmap, bilinear, (texel + 0.5) / vec2f(textureDimensions(bitmap)), 0.0);
  }
  return textureLoad(bitmap, vec2i(texel), 0);
}
