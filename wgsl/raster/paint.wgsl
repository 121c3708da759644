// A paint that is more than a colour, or the colour transform of a layer.

struct Paint {
  // A pixel (x, y, 1) shows the image at (u, v) / w.
  u: vec3f,
  mode: u32,
  v: vec3f,
  alpha: f32,
  w: vec3f,
  focus: f32,
  size: vec2f,
  firstTexel: u32,
  stride: u32,
  multipliers: vec4f,
  offsets: vec4f,
}

@group(0) @binding(6) var<storage> paints: array<Paint>;

// A colour transform acts on straight colour, and leaves empty texels alone.
fn transformColor(colors: Colors, m: vec4f, o: vec4f) -> Colors {
  let straight = scaled(colors, 1.0 / greater4(colors[3], vec4f(1e-6)));
  let alpha = select(vec4f(0.0), fraction(colors[3] * m.a + o.a), colors[3] > vec4f(0.0));
  return Colors(
    fraction(straight[0] * m.r + o.r) * alpha,
    fraction(straight[1] * m.g + o.g) * alpha,
    fraction(straight[2] * m.b + o.b) * alpha,
    alpha,
  );
}
