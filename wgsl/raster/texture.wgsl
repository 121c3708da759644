// Gradients and bitmaps, for four pixels in a row at once. Both are images in one heap of texels:
// a gradient is its table of 256 colours. They are filtered here and not by a sampler, so a batch
// can use any number of them, and every adapter gives the same bytes.

const HAS_TEXTURE = true;

// What the batch's paints need. A painter is compiled without the rest.
override HAS_MAPPING: bool;
override HAS_GRADIENT: bool;
override HAS_RADIAL: bool;
override HAS_SMOOTH: bool;
override HAS_PERSPECTIVE: bool;
override HAS_COLOR_TRANSFORM: bool;
override HAS_REPEAT: bool;
override HAS_TRANSPARENT: bool;

// Paint.mode
const GRADIENT = 1u;
const RADIAL = 2u;
const REPEAT = 4u;
// The image is more than shifted.
const MAPPED = 8u;
const SMOOTH = 16u;
const TRANSFORMS_COLOR = 32u;
const PERSPECTIVE = 64u;
// The image has an alpha channel.
const TRANSPARENT = 128u;
const REFLECT = 256u;

// Where the four pixels fall in a gradient's table, in entries.
fn gradientEntries(mode: u32, focus: f32, u: vec4f, v: vec4f) -> vec4f {
  var entries = u;
  if (HAS_RADIAL && (mode & RADIAL) != 0u) {
    // The fraction of the way from the focus to the unit circle.
    let x = u - focus;
    let room = 1.0 - focus * focus;
    entries = (sqrt(x * x + v * v * room) + focus * x) * (256.0 / room);
  }
  // Flash gives a pixel that is exactly between two entries the lower one.
  entries += select(vec4f(1.0 / 1024.0), vec4f(-1.0 / 1024.0), abs(entries) > vec4f(0.5));
  let mirrored = 256.0 - abs(entries - floor(entries / 512.0) * 512.0 - 256.0);
  return select(entries, mirrored, (mode & REFLECT) != 0u);
}

// The texels at or before four coordinates on one axis, and those after them.
struct Neighbours {
  before: vec4u,
  after: vec4u,
}

// An image either repeats, or stretches its edges outward.
fn neighbours(coordinates: vec4f, size: f32, repeats: bool) -> Neighbours {
  var at = floor(coordinates);
  if (HAS_REPEAT) {
    at -= floor((at + 0.5) / size) * select(0.0, size, repeats);
  }
  let last = size - 1.0;
  let before = between4(at, 0.0, last);
  let wraps = vec4(HAS_REPEAT && repeats) & (at >= vec4f(last));
  return Neighbours(whole4(before), whole4(select(between4(at + 1.0, 0.0, last), vec4f(0.0), wraps)));
}

fn mixed(a: Colors, b: Colors, t: vec4f) -> Colors {
  return a + scaled(b - a, t);
}

// Reads only the fields that the batch's paints use.
fn paintAt(index: u32) -> Paint {
  let stored = &paints[index];
  var paint = Paint();
  paint.mode = (*stored).mode;
  paint.u.z = (*stored).u.z;
  paint.v.z = (*stored).v.z;
  paint.alpha = (*stored).alpha;
  paint.size = (*stored).size;
  paint.firstTexel = (*stored).firstTexel;
  paint.stride = (*stored).stride;
  if (HAS_MAPPING) {
    paint.u = vec3f((*stored).u.x, (*stored).u.y, paint.u.z);
    paint.v = vec3f((*stored).v.x, (*stored).v.y, paint.v.z);
  }
  if (HAS_PERSPECTIVE) {
    paint.w = (*stored).w;
  }
  if (HAS_RADIAL) {
    paint.focus = (*stored).focus;
  }
  if (HAS_COLOR_TRANSFORM && (paint.mode & TRANSFORMS_COLOR) != 0u) {
    paint.multipliers = (*stored).multipliers;
    paint.offsets = (*stored).offsets;
  }
  return paint;
}

fn textureColors(paint: Paint, x: vec4f, y: f32) -> Colors {
  let mode = paint.mode;
  var u = x + paint.u.z;
  var v = vec4f(y + paint.v.z);
  if (HAS_MAPPING) {
    u = paint.u.x * x + (paint.u.y * y + paint.u.z);
    v = paint.v.x * x + (paint.v.y * y + paint.v.z);
  }
  if (HAS_PERSPECTIVE && (mode & PERSPECTIVE) != 0u) {
    let toW = paint.w;
    let w = toW.x * x + (toW.y * y + toW.z);
    let depth = 1.0 / select(w, vec4f(1e-12), abs(w) < vec4f(1e-12));
    u *= depth;
    v *= depth;
  }
  if (HAS_GRADIENT && (mode & GRADIENT) != 0u) {
    u = gradientEntries(mode, paint.focus, u, v);
  }

  let size = paint.size;
  let repeats = (mode & REPEAT) != 0u;
  let first = paint.firstTexel;
  let stride = paint.stride;
  let columns = neighbours(u, size.x, repeats);
  let rows = neighbours(v, size.y, repeats);
  let upper = first + select(rows.before.xxxx, rows.before, HAS_MAPPING) * stride;
  var raw = fetch(upper + columns.before);
  if (HAS_SMOOTH) {
    let lower = first + rows.after * stride;
    let smoothness = select(0.0, 1.0, (mode & SMOOTH) != 0u);
    let across = (u - floor(u)) * smoothness;
    raw = mixed(
      mixed(raw, fetch(upper + columns.after), across),
      mixed(fetch(lower + columns.before), fetch(lower + columns.after), across),
      (v - floor(v)) * smoothness,
    );
  }

  var colors = normalized(raw, paint.alpha);
  if (!HAS_TRANSPARENT) {
    colors[3] = vec4f(paint.alpha);
  }
  if (HAS_COLOR_TRANSFORM && (mode & TRANSFORMS_COLOR) != 0u) {
    colors = transformColor(colors, paint.multipliers, paint.offsets);
  }
  return colors;
}

fn entryColors(link: u32, paint: u32, strip: Strip) -> Colors {
  var colors = spread(premultiplied(paint));
  if ((link & TEXTURED) != 0u) {
    colors = textureColors(paintAt(paint), strip.x, strip.y);
  }
  return colors;
}
