// What every kernel sees. Positions count from the output's top left pixel, and colours are
// premultiplied levels. A kernel declares its own `Args`, made of floats.

struct Window {
  // From a position to a texel.
  offset: vec2i,
  size: vec2i,
  // Where its first texel is in the texture, which may be an atlas.
  origin: vec2i,
  // One over the size of that texture.
  texelSize: vec2f,
}

struct Job {
  output: Window,
  first: Window,
  second: Window,
  // Where its table starts.
  table: u32,
  @align(16) @size(96) args: Args,
}

// Flags that a kernel defines, fixed for each pipeline so that unused branches cost nothing.
override VARIANT: u32 = 0u;
// Whether each pixel is stored opaque, in its straight colour.
override DROP_ALPHA: bool = false;

@group(0) @binding(0) var<storage> jobs: array<Job>;
@group(0) @binding(1) var<storage> tables: array<u32>;
@group(0) @binding(2) var firstTexture: texture_2d<f32>;
@group(0) @binding(3) var secondTexture: texture_2d<f32>;
@group(0) @binding(4) var output: texture_storage_2d<rgba8unorm, write>;
@group(0) @binding(5) var nearest: sampler;

// A dispatch has a slice of workgroups along z for each job. Every entry point sets this first.
var<private> job: Job;

fn table(index: u32) -> u32 {
  return tables[job.table + index];
}

fn has(flag: u32) -> bool {
  return (VARIANT & flag) != 0u;
}

fn within(texel: vec2i, size: vec2i) -> bool {
  return all(vec2u(texel) < vec2u(size));
}

// A sampler keeps to its texture at no cost, where `textureLoad` has its bounds checked.
fn texelOf(source: texture_2d<f32>, window: Window, texel: vec2i) -> vec4f {
  let centre = (vec2f(texel + window.origin) + 0.5) * window.texelSize;
  return toBytes(textureSampleLevel(source, nearest, centre, 0.0));
}

fn firstTexel(texel: vec2i) -> vec4f {
  return texelOf(firstTexture, job.first, texel);
}

fn secondTexel(texel: vec2i) -> vec4f {
  return texelOf(secondTexture, job.second, texel);
}

fn firstOrClear(texel: vec2i, size: vec2i) -> vec4f {
  return select(CLEAR, firstTexel(texel), within(texel, size));
}

fn first(position: vec2i) -> vec4f {
  return firstOrClear(position + job.first.offset, job.first.size);
}

fn second(position: vec2i) -> vec4f {
  let texel = position + job.second.offset;
  return select(CLEAR, secondTexel(texel), within(texel, job.second.size));
}

fn store(position: vec2i, pixel: vec4f) {
  var color = pixel * PER_BYTE;
  if (DROP_ALPHA) {
    // A true division: Flash's would grey the edge of a white bitmap a little more with every blur.
    color = vec4f(pixel.rgb * (1.0 / max(pixel.a, 1.0)), 1.0);
  }
  textureStore(output, position + job.output.origin, color);
}

fn unpackPixel(word: u32) -> vec4f {
  return toBytes(unpack4x8unorm(word));
}

fn unpackPosition(word: u32) -> vec2i {
  return vec2i(vec2u(word, word >> 14u) & vec2u(0x3fffu));
}

// The first input between its pixels, whose centres are at whole positions.
fn firstLinear(position: vec2f) -> vec4f {
  let corner = vec2i(floor(position)) + job.first.offset;
  let size = job.first.size;
  let share = fract(position);
  let top = mix(firstOrClear(corner, size), firstOrClear(corner + vec2i(1, 0), size), share.x);
  let bottom = mix(firstOrClear(corner + vec2i(0, 1), size), firstOrClear(corner + 1, size), share.x);
  return mix(top, bottom, share.y);
}
