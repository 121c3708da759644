// Lays a layer over what is behind it, with Flash's blend modes. A layer that is blended is
// flattened to 8 bits first, as in Flash. Colours are premultiplied sRGB.

const HAS_LAYERS = true;

// A bit for each mode that a layer may have. A painter is compiled without the rest.
override MODES: u32;
override HAS_LAYER_TRANSFORM: bool;

const NORMAL = 1u;
const MULTIPLY = 2u;
const SCREEN = 3u;
const LIGHTEN = 4u;
const DARKEN = 5u;
const DIFFERENCE = 6u;
const INVERT = 7u;
const OVERLAY = 8u;
const HARD_LIGHT = 9u;
const ADD = 10u;
const SUBTRACT = 11u;
// These three only scale what is behind. The last is ours: it keeps what the layer covers.
const ALPHA = 12u;
const ERASE = 13u;
const ALPHA_MASK = 14u;

struct Layer {
  word: u32,
  mode: u32,
  // Pictures that are drawn on a bitmap one after another each leave whole levels.
  startsPicture: bool,
  multipliers: vec4f,
  offsets: vec4f,
}

// The layer that starts at a link.
fn layerAt(link: u32, lastPicture: u32) -> Layer {
  var layer = Layer();
  // A batch without layers has left the cells' states there.
  layer.word = cells[link & LINK_CELL].state & batch.layerMask;
  layer.mode = layer.word & LAYER_MODE;
  layer.startsPicture = ((link & LINK_NEW_LAYER) != 0u) & ((layer.word >> PICTURE_SHIFT) != lastPicture);
  if (HAS_LAYER_TRANSFORM && (layer.word & LAYER_TRANSFORMED) != 0u) {
    let paint = &paints[layer.word >> LAYER_SHIFT];
    layer.multipliers = (*paint).multipliers;
    layer.offsets = (*paint).offsets;
  }
  return layer;
}

// Whether the mode is one from `first` to `last`. If no layer's can be, this is a constant.
fn isAmong(mode: u32, first: u32, last: u32) -> bool {
  let isInRange = (i32(mode) >= i32(first)) & (i32(mode) <= i32(last));
  return (MODES & ((2u << last) - (1u << first))) != 0u && isInRange;
}

fn isMode(mode: u32, wanted: u32) -> bool {
  return isAmong(mode, wanted, wanted);
}

// Where both have alpha: the mode's function of the straight colours, times both alphas. This is
// the W3C's formula for separable modes with the divisions multiplied out.
fn mixture(mode: u32, s: vec4f, sa: vec4f, d: vec4f, da: vec4f) -> vec4f {
  let top = s * da;
  let bottom = d * sa;
  let product = s * d;
  var mixed = top;
  if (isMode(mode, MULTIPLY)) { mixed = product; }
  if (isMode(mode, SCREEN)) { mixed = top + bottom - product; }
  if (isMode(mode, LIGHTEN)) { mixed = greater4(top, bottom); }
  if (isMode(mode, DARKEN)) { mixed = lesser4(top, bottom); }
  if (isMode(mode, DIFFERENCE)) { mixed = abs(top - bottom); }
  if (isMode(mode, INVERT)) { mixed = sa * da - bottom; }
  if (isAmong(mode, OVERLAY, HARD_LIGHT)) {
    let isDark = select(2.0 * s - sa, 2.0 * d - da, mode == OVERLAY) <= vec4f(0.0);
    mixed = select(2.0 * (top + bottom - product) - sa * da, 2.0 * product, isDark);
  }
  return mixed;
}

fn blendChannel(mode: u32, s: vec4f, sa: vec4f, d: vec4f, da: vec4f, alpha: vec4f) -> vec4f {
  var channel = d;
  if (isAmong(mode, NORMAL, HARD_LIGHT)) {
    channel = s * (1.0 - da) + d * (1.0 - sa) + mixture(mode, lesser4(s, sa), sa, lesser4(d, da), da);
  }
  if (isMode(mode, ADD)) { channel = lesser4(d + s, alpha); }
  if (isMode(mode, SUBTRACT)) { channel = d - s; }
  return channel;
}

fn blend(mode: u32, s: Colors, d: Colors) -> Colors {
  let sa = s[3];
  let da = d[3];
  let alpha = sa + da * (1.0 - sa);
  var colors = Colors(
    blendChannel(mode, s[0], sa, d[0], da, alpha),
    blendChannel(mode, s[1], sa, d[1], da, alpha),
    blendChannel(mode, s[2], sa, d[2], da, alpha),
    alpha,
  );
  if (isAmong(mode, ALPHA, ALPHA_MASK)) {
    let kept = select(sa, vec4f(1.0), vec4(mode == ALPHA) & (sa == vec4f(0.0)));
    colors = scaled(d, select(kept, 1.0 - sa, mode == ERASE));
  }
  return colors;
}

fn isBlended(layer: Layer) -> bool {
  return isAmong(layer.mode, NORMAL, ALPHA_MASK);
}

fn flattened(layer: Layer, painted: Painted) -> Colors {
  var source = quantize(over(painted, Colors()), TRUNCATE);
  if (HAS_LAYER_TRANSFORM && (layer.word & LAYER_TRANSFORMED) != 0u) {
    source = transformColor(source, layer.multipliers, layer.offsets);
  }
  return source;
}

fn saturated(colors: Colors) -> Colors {
  return Colors(fraction(colors[0]), fraction(colors[1]), fraction(colors[2]), fraction(colors[3]));
}
