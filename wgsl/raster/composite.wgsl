// Lays one surface over another with one of Flash's blend modes. Colours are premultiplied sRGB.

const NORMAL = 0u;
const MULTIPLY = 1u;
const SCREEN = 2u;
const LIGHTEN = 3u;
const DARKEN = 4u;
const DIFFERENCE = 5u;
const ADD = 6u;
const SUBTRACT = 7u;
const INVERT = 8u;
const OVERLAY = 9u;
const HARD_LIGHT = 10u;
const ALPHA = 11u;
const ERASE = 12u;
const ALPHA_MASK = 13u;

override MODE: u32;
override TRANSFORMS_COLOR: bool;

struct Settings {
  multipliers: vec4f,
  offsets: vec4f,
  // Where the first texel of both inputs lies in the target.
  corner: vec2i,
}

@group(0) @binding(0) var<uniform> settings: Settings;
@group(1) @binding(0) var source: texture_2d<f32>;
// A copy of the target. The normal mode does without, as the pipeline's own blending does it.
@group(2) @binding(0) var backdrop: texture_2d<f32>;

@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
  return vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

fn straight(color: vec4f) -> vec3f {
  return saturate(color.rgb / max(color.a, 1e-6));
}

fn transformColor(color: vec4f) -> vec4f {
  let result = saturate(vec4f(straight(color), color.a) * settings.multipliers + settings.offsets);
  return vec4f(result.rgb, 1.0) * select(0.0, result.a, color.a > 0.0);
}

fn hardLight(s: vec3f, d: vec3f, by: vec3f) -> vec3f {
  return select(1.0 - 2.0 * (1.0 - s) * (1.0 - d), 2.0 * s * d, by <= vec3f(0.5));
}

// The colour where both are opaque.
fn mixture(s: vec3f, d: vec3f) -> vec3f {
  switch (MODE) {
    case MULTIPLY: { return s * d; }
    case SCREEN: { return s + d - s * d; }
    case LIGHTEN: { return max(s, d); }
    case DARKEN: { return min(s, d); }
    case DIFFERENCE: { return abs(d - s); }
    case INVERT: { return 1.0 - d; }
    case OVERLAY: { return hardLight(s, d, d); }
    case HARD_LIGHT: { return hardLight(s, d, s); }
    default: { return s; }
  }
}

fn blended(s: vec4f, d: vec4f) -> vec4f {
  let alpha = s.a + d.a * (1.0 - s.a);
  switch (MODE) {
    case ADD: { return vec4f(min(d.rgb + s.rgb, vec3f(alpha)), alpha); }
    case SUBTRACT: { return vec4f(d.rgb - s.rgb, alpha); }
    case ALPHA: { return d * select(s.a, 1.0, s.a == 0.0); }
    case ERASE: { return d * (1.0 - s.a); }
    case ALPHA_MASK: { return d * s.a; }
    default: {
      let both = s.a * d.a * mixture(straight(s), straight(d));
      return vec4f(s.rgb * (1.0 - d.a) + d.rgb * (1.0 - s.a) + both, alpha);
    }
  }
}

@fragment
fn composite(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let at = vec2i(position.xy) - settings.corner;
  var color = textureLoad(source, at, 0);
  if (TRANSFORMS_COLOR) {
    color = transformColor(color);
  }
  if (MODE == NORMAL) {
    return color;
  }
  return blended(color, textureLoad(backdrop, at, 0));
}
