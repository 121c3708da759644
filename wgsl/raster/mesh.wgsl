// Stretches a bitmap over a mesh, one lookup a pixel. The rasteriser finds the mesh's coverage.

override REPEATS: bool;
override SMOOTH: bool;

struct Sizes {
  bitmap: vec2f,
  picture: vec2f,
  // One over the size of the bitmap's texture.
  texel: vec2f,
}

@group(0) @binding(0) var<uniform> sizes: Sizes;
// A repeating bitmap has its first column and row again after its last.
@group(0) @binding(1) var bitmap: texture_2d<f32>;
@group(0) @binding(2) var filtering: sampler;

struct Corner {
  @builtin(position) position: vec4f,
  @location(0) texel: vec2f,
}

@vertex
fn place(@location(0) pixel: vec2f, @location(1) uvt: vec3f) -> Corner {
  let clip = pixel / sizes.picture * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0);
  return Corner(vec4f(clip, 0.0, 1.0) / uvt.z, uvt.xy * sizes.bitmap - select(0.0, 0.5, SMOOTH));
}

@fragment
fn shade(@location(0) wanted: vec2f) -> @location(0) vec4f {
  var texel = wanted;
  if (REPEATS) {
    texel = fract(texel / sizes.bitmap) * sizes.bitmap;
  } else {
    // The sampler keeps to the other two sides. Unlike `min`, this need not provide for NaN.
    texel = select(sizes.bitmap - 1.0, texel, texel < sizes.bitmap - 1.0);
  }
  let centre = select(floor(texel), texel, SMOOTH) + 0.5;
  return textureSampleLevel(bitmap, filtering, centre * sizes.texel, 0.0);
}
