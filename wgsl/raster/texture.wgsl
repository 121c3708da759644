// Gradients and bitmaps, for four pixels in a row at once. Both are images in one heap of texels:
// a gradient is its table of 256 colours. They are filtered here and not by a sampler, so a batch
// can use any number of them, and every adapter gives the same bytes.

// What the batch's paints need. A painter is compiled without the rest.
override HAS_GRADIENT: bool;
override HAS_RADIAL: bool;
override HAS_SMOOTH: bool;
override HAS_PERSPECTIVE: bool;
override HAS_TINT: bool;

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

// Paint.mode
const GRADIENT = 1u;
const RADIAL = 2u;
const REPEAT = 4u;
const REFLECT = 8u;
const SMOOTH = 16u;
const TINTED = 32u;
const PERSPECTIVE = 64u;

@group(0) @binding(2) var<storage> paints: array<Paint>;
@group(0) @binding(3) var<storage> texels: array<u32>;

// The columns are red, green, blue and alpha, premultiplied; each has the four pixels.
alias Colors = mat4x4f;

// Where the four pixels fall in a gradient's table, in entries.
fn gradientEntries(paint: u32, mode: u32, u: vec4f, v: vec4f) -> vec4f {
  var entries = u;
  if (HAS_RADIAL && (mode & RADIAL) != 0u) {
    // The fraction of the way from the focus to the unit circle.
    let focus = paints[paint].focus;
    let x = u - focus;
    let room = 1.0 - focus * focus;
    entries = (sqrt(x * x + v * v * room) + focus * x) * (256.0 / room);
  }
  // Flash gives a pixel that is exactly between two entries the lower one.
  entries += select(vec4f(1.0 / 1024.0), vec4f(-1.0 / 1024.0), abs(entries) > vec4f(0.5));
  let mirrored = 256.0 - abs(entries - floor(entries / 512.0) * 512.0 - 256.0);
  return select(entries, mirrored, (mode & REFLECT) != 0u);
}

// Brings whole-numbered coordinates into an image, by repeating it or stretching its edges.
fn inside(at: vec4f, size: f32, repeats: bool) -> vec4u {
  let wrapped = at - floor((at + 0.5) / size) * select(0.0, size, repeats);
  let kept = clamp(wrapped, vec4f(0.0), vec4f(size - 1.0));
  return vec4u(nearest(kept.x), nearest(kept.y), nearest(kept.z), nearest(kept.w));
}

fn fetch(at: vec4u) -> Colors {
  let rgba = vec4u(texels[at.x], texels[at.y], texels[at.z], texels[at.w]);
  return Colors(
    vec4f(vec4i(rgba & vec4u(0xffu))) * (1.0 / 0xff),
    vec4f(vec4i(rgba & vec4u(0xff00u))) * (1.0 / 0xff00),
    vec4f(vec4i(rgba & vec4u(0xff0000u))) * (1.0 / 0xff0000),
    vec4f(vec4i(rgba >> vec4u(24u))) * (1.0 / 0xff),
  );
}

fn scaled(colors: Colors, by: vec4f) -> Colors {
  return Colors(colors[0] * by, colors[1] * by, colors[2] * by, colors[3] * by);
}

fn mixed(a: Colors, b: Colors, t: vec4f) -> Colors {
  return a + scaled(b - a, t);
}

// A colour transform acts on straight colour, and leaves empty texels alone.
fn tinted(paint: u32, colors: Colors) -> Colors {
  let m = paints[paint].multipliers;
  let o = paints[paint].offsets;
  let straight = scaled(colors, 1.0 / max(colors[3], vec4f(1e-6)));
  let alpha = select(vec4f(0.0), saturate(colors[3] * m.a + o.a), colors[3] > vec4f(0.0));
  return Colors(
    saturate(straight[0] * m.r + o.r) * alpha,
    saturate(straight[1] * m.g + o.g) * alpha,
    saturate(straight[2] * m.b + o.b) * alpha,
    alpha,
  );
}

fn textureColors(paint: u32, x: vec4f, y: f32) -> Colors {
  let mode = paints[paint].mode;
  let toU = paints[paint].u;
  let toV = paints[paint].v;
  var u = toU.x * x + (toU.y * y + toU.z);
  var v = toV.x * x + (toV.y * y + toV.z);
  if (HAS_PERSPECTIVE && (mode & PERSPECTIVE) != 0u) {
    let toW = paints[paint].w;
    let w = toW.x * x + (toW.y * y + toW.z);
    let depth = 1.0 / select(w, vec4f(1e-12), abs(w) < vec4f(1e-12));
    u *= depth;
    v *= depth;
  }
  if (HAS_GRADIENT && (mode & GRADIENT) != 0u) {
    u = gradientEntries(paint, mode, u, v);
  }

  let size = paints[paint].size;
  let repeats = (mode & REPEAT) != 0u;
  let first = paints[paint].firstTexel;
  let stride = paints[paint].stride;
  let left = inside(floor(u), size.x, repeats);
  let upper = first + inside(floor(v), size.y, repeats) * stride;
  var colors = fetch(upper + left);
  if (HAS_SMOOTH && (mode & SMOOTH) != 0u) {
    let right = inside(floor(u) + 1.0, size.x, repeats);
    let lower = first + inside(floor(v) + 1.0, size.y, repeats) * stride;
    colors = mixed(
      mixed(colors, fetch(upper + right), fract(u)),
      mixed(fetch(lower + left), fetch(lower + right), fract(u)),
      fract(v),
    );
  }
  if (HAS_TINT && (mode & TINTED) != 0u) {
    colors = tinted(paint, colors);
  }
  return colors * paints[paint].alpha;
}
