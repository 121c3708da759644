// Lays part of a surface out on an opaque canvas, which browsers hand over byte for byte: first its
// colours, then any alphas with three rows to a row, then white as proof of life.

struct Part {
  corner: vec2i,
  size: vec2i,
  alphaRows: i32,
}

@group(0) @binding(0) var<uniform> part: Part;
@group(0) @binding(1) var surface: texture_2d<f32>;

fn pixel(x: i32, row: i32) -> vec4f {
  return textureLoad(surface, part.corner + min(vec2i(x, row), part.size - 1), 0);
}

@fragment
fn main(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let at = vec2i(position.xy);
  if (at.y < part.size.y) {
    return vec4f(pixel(at.x, at.y).rgb, 1.0);
  }
  if (at.y < part.size.y + part.alphaRows) {
    let row = (at.y - part.size.y) * 3;
    return vec4f(pixel(at.x, row).a, pixel(at.x, row + 1).a, pixel(at.x, row + 2).a, 1.0);
  }
  return vec4f(1.0);
}
