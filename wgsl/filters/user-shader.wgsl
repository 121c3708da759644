// What a user's `Shader` is compiled with. This follows their source, so that their line numbers
// hold. Names that are not for them begin with `twips_`. user-shader.ts adds the textures, with
// `twips_slotCount` and `twips_load`.

// What a sample beyond an edge gives: 0 for nothing, 1 for the nearest pixel. With 2, the first two
// inputs give the pixel that is being blended, wherever they are sampled.
override twips_edge = 0u;
override twips_isPremultiplied = false;
override twips_isOpaque = false;
// Whether any input is numbers. Most shaders have none, and then pay nothing for them.
override twips_hasNumbers = false;
// Unless this is zero, the output is floats, so many to a pixel.
override twips_floatChannels = 0u;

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
  outputWidth: u32,
  // The width of the picture whose floats the output holds.
  floatsWidth: u32,
  inputs: array<twips_Input, twips_slotCount>,
  // The parameters, then any inputs that are numbers.
  words: array<u32>,
}

@group(0) @binding(0) var<storage, read> twips_data: twips_Data;

var<private> twips_position: vec2f;

fn twips_float(word: u32) -> f32 {
  return bitcast<f32>(twips_data.words[word]);
}

fn twips_int(word: u32) -> i32 {
  return bitcast<i32>(twips_data.words[word]);
}

fn twips_bool(word: u32) -> bool {
  return twips_data.words[word] != 0u;
}

fn twips_isNumbers(slot: u32) -> bool {
  return twips_hasNumbers && twips_data.inputs[slot].channels != 0u;
}

fn twips_texel(slot: u32, wanted: vec2i) -> vec4f {
  let input = twips_data.inputs[slot];
  let texel = select(wanted, max(min(wanted, input.size - 1), vec2i(0)), twips_edge == 1u);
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

fn twips_color(slot: u32, value: vec4f) -> vec4f {
  if (twips_isPremultiplied || twips_isNumbers(slot)) {
    return value;
  }
  return vec4f(saturate(value.rgb / max(value.a, 1e-6)), value.a);
}

fn twips_toTexels(slot: u32, coord: vec2f) -> vec2f {
  let at = select(coord * twips_data.inputs[slot].scale, twips_position, twips_edge == 2u && slot < 2u);
  return at + twips_data.inputs[slot].offset;
}

fn sampleNearest(image: Image, coord: vec2f) -> vec4f {
  let slot = image.twips_slot;
  return twips_color(slot, twips_texel(slot, vec2i(floor(twips_toTexels(slot, coord)))));
}

fn sampleLinear(image: Image, coord: vec2f) -> vec4f {
  let slot = image.twips_slot;
  let at = twips_toTexels(slot, coord) - 0.5;
  let corner = vec2i(floor(at));
  let share = fract(at);
  let top = mix(twips_texel(slot, corner), twips_texel(slot, corner + vec2i(1, 0)), share.x);
  let bottom = mix(twips_texel(slot, corner + vec2i(0, 1)), twips_texel(slot, corner + 1), share.x);
  return twips_color(slot, mix(top, bottom, share.y));
}

fn imageSize(image: Image) -> vec2f {
  return twips_data.inputs[image.twips_slot].extent;
}

@fragment
fn twips_main(@builtin(position) position: vec4f) -> @location(0) vec4f {
  twips_loadParameters();
  twips_position = position.xy;
  // Floats lie one to a texel in reading order, so that the picture's shape meets no texture limit.
  let word = u32(position.y) * twips_data.outputWidth + u32(position.x);
  let channels = max(twips_floatChannels, 1u);
  if (twips_floatChannels > 0u) {
    let pixel = word / channels;
    twips_position = vec2f(vec2u(pixel % twips_data.floatsWidth, pixel / twips_data.floatsWidth)) + 0.5;
  }
  let value = evaluatePixel(twips_data.toShader * vec3f(twips_position, 1.0));
  if (twips_floatChannels > 0u) {
    return unpack4x8unorm(bitcast<u32>(value[word % channels]));
  }
  // Unlike `saturate`, this is sure to make NaN zero.
  let color = select(vec4f(0.0), min(value, vec4f(1.0)), value > vec4f(0.0));
  if (twips_isOpaque) {
    return vec4f(color.rgb, 1.0);
  }
  // Flash takes a kernel's colour as premultiplied, and cuts it down to its alpha.
  return vec4f(select(color.rgb * color.a, min(color.rgb, color.aaa), twips_isPremultiplied), color.a);
}
