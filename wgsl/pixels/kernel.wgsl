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
  variant: u32,
  @align(16) @size(96) args: Args,
}

// A job's variant is made of flags that its kernel defines, and this one: each pixel is stored
// opaque, in its straight colour.
const DROPS_ALPHA = 0x100u;

// It is fixed for each pipeline, so that unused branches cost nothing, or else it is this.
override VARIANT: u32;
const ANY_VARIANT = 0x200u;

@group(0) @binding(0) var<storage> jobs: array<Job>;
@group(0) @binding(1) var<storage> tables: array<u32>;
@group(0) @binding(2) var firstTexture: texture_2d<f32>;
@group(0) @binding(3) var secondTexture: texture_2d<f32>;
@group(0) @binding(4) var output: texture_storage_2d<rgba8unorm, write>;
@group(0) @binding(5) var unfiltered: sampler;

var<private> job: Job;

// A dispatch has a slice of workgroups along z for each job. Every entry point calls this first.
// It copies field by field, so that those which a kernel does not use are never read.
fn loadJob(index: u32) {
  let stored = &jobs[index];
  job.output.size = (*stored).output.size;
  job.output.origin = (*stored).output.origin;
  job.first = (*stored).first;
  job.second = (*stored).second;
  job.table = (*stored).table;
  job.variant = select(VARIANT, (*stored).variant, VARIANT == ANY_VARIANT);
  job.args = (*stored).args;
}

fn table(index: u32) -> u32 {
  return tables[job.table + index];
}

fn has(flag: u32) -> bool {
  return (job.variant & flag) != 0u;
}

// For a kernel whose variants exclude one another.
fn is(variant: u32) -> bool {
  return (job.variant & ~DROPS_ALPHA) == variant;
}

fn within(texel: vec2i, size: vec2i) -> bool {
  // Each of these is negative just where its bound is passed.
  let margins = texel | (size - 1 - texel);
  return (margins.x | margins.y) >= 0;
}

// A sampler keeps to its texture at no cost, where `textureLoad` has its bounds checked.
fn texelOf(source: texture_2d<f32>, window: Window, texel: vec2i, shows: bool) -> vec4f {
  let centre = (vec2f(texel + window.origin) + 0.5) * window.texelSize;
  return floor(textureSampleLevel(source, unfiltered, centre, 0.0) * select(0.0, 255.0, shows) + 0.5);
}

fn firstTexel(texel: vec2i) -> vec4f {
  return texelOf(firstTexture, job.first, texel, true);
}

fn secondTexel(texel: vec2i) -> vec4f {
  return texelOf(secondTexture, job.second, texel, true);
}

fn firstOrClear(texel: vec2i) -> vec4f {
  return texelOf(firstTexture, job.first, texel, within(texel, job.first.size));
}

fn first(position: vec2i) -> vec4f {
  return firstOrClear(position + job.first.offset);
}

fn second(position: vec2i) -> vec4f {
  let texel = position + job.second.offset;
  return texelOf(secondTexture, job.second, texel, within(texel, job.second.size));
}

fn store(position: vec2i, pixel: vec4f) {
  var color = pixel * PER_BYTE;
  if (has(DROPS_ALPHA)) {
    // A true division: Flash's would grey the edge of a white bitmap a little more with every blur.
    color = vec4f(pixel.rgb * (1.0 / greater(pixel.a, 1.0)), 1.0);
  }
  textureStore(output, position + job.output.origin, color);
}

const BYTE_PLACES = vec4u(0x1u, 0x100u, 0x10000u, 0x1000000u);

fn packPixel(pixel: vec4f) -> u32 {
  return dot(whole4(pixel), BYTE_PLACES);
}

fn unpackPixel(word: u32) -> vec4f {
  return byteAt(vec4u(word), BYTES) * (1.0 / vec4f(BYTE_PLACES));
}

// One in a channel, and zero in the others.
fn channelMask(channel: i32) -> vec4f {
  return vec4f(vec4i(channel) == vec4i(0, 1, 2, 3));
}

fn unpackPosition(word: u32) -> vec2i {
  return vec2i(vec2u(word, word >> 14u) & vec2u(0x3fffu));
}

fn floored(position: vec2f) -> vec2i {
  return vec2i(whole4(floor(position.xyxy)).xy);
}
