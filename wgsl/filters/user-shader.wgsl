// What a user's `Shader` is compiled with. This follows their source, so that their line numbers
// hold. Names that are not for them begin with `twips_`.

struct Image {
  twips_slot: u32,
}

struct twips_Input {
  // From the shader's coordinates to the input's texels.
  scale: vec2f,
  offset: vec2f,
  // Its size in the shader's coordinates, and that of its texture.
  extent: vec2f,
  size: vec2i,
  // Zero for a texture. Otherwise the input is floats, so many to a pixel, from word `start` on.
  channels: u32,
  start: u32,
}

struct twips_Data {
  // From a pixel of the output to the shader's coordinates.
  toShader: mat3x2f,
  inputs: array<twips_Input, 4>,
  // The parameters, then any inputs that are numbers.
  words: array<u32>,
}

@group(0) @binding(0) var<storage, read> twips_data: twips_Data;
@group(0) @binding(1) var twips_texture0: texture_2d<f32>;
@group(0) @binding(2) var twips_texture1: texture_2d<f32>;
@group(0) @binding(3) var twips_texture2: texture_2d<f32>;
@group(0) @binding(4) var twips_texture3: texture_2d<f32>;

fn twips_float(word: u32) -> f32 {
  return bitcast<f32>(twips_data.words[word]);
}

fn twips_int(word: u32) -> i32 {
  return bitcast<i32>(twips_data.words[word]);
}

fn twips_bool(word: u32) -> bool {
  return twips_data.words[word] != 0u;
}

fn twips_load(slot: u32, texel: vec2i) -> vec4f {
  switch slot {
    case 0u: { return textureLoad(twips_texture0, texel, 0); }
    case 1u: { return textureLoad(twips_texture1, texel, 0); }
    case 2u: { return textureLoad(twips_texture2, texel, 0); }
    default: { return textureLoad(twips_texture3, texel, 0); }
  }
}

// Whether any input is numbers. Most shaders have none, and then pay nothing for them.
override twips_hasNumbers = false;

fn twips_isNumbers(slot: u32) -> bool {
  return twips_hasNumbers && twips_data.inputs[slot].channels != 0u;
}

fn twips_texel(slot: u32, texel: vec2i) -> vec4f {
  let input = twips_data.inputs[slot];
  var value = vec4f(0.0, 0.0, 0.0, 1.0);
  if (twips_isNumbers(slot)) {
    let start = input.start + u32(texel.y * input.size.x + texel.x) * input.channels;
    for (var channel = 0u; channel < input.channels; channel++) {
      value[channel] = twips_float(start + channel);
    }
  } else {
    value = twips_load(slot, texel);
  }
  return select(vec4f(0.0), value, all(vec2u(texel) < vec2u(input.size)));
}

fn twips_straight(slot: u32, value: vec4f) -> vec4f {
  if (twips_isNumbers(slot)) {
    return value;
  }
  return vec4f(saturate(value.rgb / max(value.a, 1e-6)), value.a);
}

fn twips_toTexels(slot: u32, coord: vec2f) -> vec2f {
  return coord * twips_data.inputs[slot].scale + twips_data.inputs[slot].offset;
}

fn sampleNearest(image: Image, coord: vec2f) -> vec4f {
  let slot = image.twips_slot;
  return twips_straight(slot, twips_texel(slot, vec2i(floor(twips_toTexels(slot, coord)))));
}

fn sampleLinear(image: Image, coord: vec2f) -> vec4f {
  let slot = image.twips_slot;
  let at = twips_toTexels(slot, coord) - 0.5;
  let corner = vec2i(floor(at));
  let share = fract(at);
  let top = mix(twips_texel(slot, corner), twips_texel(slot, corner + vec2i(1, 0)), share.x);
  let bottom = mix(twips_texel(slot, corner + vec2i(0, 1)), twips_texel(slot, corner + 1), share.x);
  return twips_straight(slot, mix(top, bottom, share.y));
}

fn imageSize(image: Image) -> vec2f {
  return twips_data.inputs[image.twips_slot].extent;
}

@fragment
fn twips_main(@builtin(position) position: vec4f) -> @location(0) vec4f {
  twips_loadParameters();
  let color = saturate(evaluatePixel(twips_data.toShader * vec3f(position.xy, 1.0)));
  return vec4f(color.rgb * color.a, color.a);
}
