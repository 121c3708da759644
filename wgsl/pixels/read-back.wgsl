// Lays a strip of a surface out on an opaque canvas, which browsers hand over byte for byte: first
// its colours, then its alphas with three rows to a row, then one white row as proof of life.

struct Strip {
  top: i32,
  height: i32,
}

@group(0) @binding(0) var<uniform> strip: Strip;
@group(0) @binding(1) var surface: texture_2d<f32>;

fn pixel(x: i32, row: i32) -> vec4f {
  return textureLoad(surface, vec2i(x, strip.top + row), 0);
}

@fragment
fn main(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let at = vec2i(position.xy);
  if (at.y < strip.height) {
    return vec4f(pixel(at.x, at.y).rgb, 1.0);
  }
  let row = (at.y - strip.height) * 3;
  if (row < strip.height) {
    return vec4f(pixel(at.x, row).a, pixel(at.x, row + 1).a, pixel(at.x, row + 2).a, 1.0);
  }
  return vec4f(1.0);
}
