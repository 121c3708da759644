// Composites the layers of a list, back to front, with Flash's blend modes. Each layer is flattened
// to 8 bits before it is blended, as in Flash. Colours are premultiplied sRGB.

const HAS_LAYERS = true;

// Whether any layer may have a blend mode, and whether any may have a colour transform.
override HAS_BLENDING: bool;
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

// Bounds the search for what hides a layer, which would otherwise be quadratic in a deep list.
const MAX_LOOKAHEAD = 64u;

// Where both have alpha: the mode's function of the straight colours, times both alphas. This is
// the W3C's formula for separable modes with the divisions multiplied out.
fn mixture(mode: u32, s: vec4f, sa: vec4f, d: vec4f, da: vec4f) -> vec4f {
  let top = s * da;
  let bottom = d * sa;
  let product = s * d;
  switch (mode) {
    case MULTIPLY: { return product; }
    case SCREEN: { return top + bottom - product; }
    case LIGHTEN: { return max(top, bottom); }
    case DARKEN: { return min(top, bottom); }
    case DIFFERENCE: { return abs(top - bottom); }
    case INVERT: { return sa * da - bottom; }
    case OVERLAY, HARD_LIGHT: {
      let isDark = select(2.0 * s - sa, 2.0 * d - da, mode == OVERLAY) <= vec4f(0.0);
      return select(2.0 * (top + bottom - product) - sa * da, 2.0 * product, isDark);
    }
    default: { return top; }
  }
}

fn blendChannel(mode: u32, s: vec4f, sa: vec4f, d: vec4f, da: vec4f, alpha: vec4f) -> vec4f {
  let mixed = s * (1.0 - da) + d * (1.0 - sa) + mixture(mode, min(s, sa), sa, min(d, da), da);
  return select(mixed, select(d - s, min(d + s, alpha), mode == ADD), mode >= ADD);
}

fn blend(mode: u32, s: Colors, d: Colors) -> Colors {
  let sa = s[3];
  let da = d[3];
  if (mode >= ALPHA) {
    let kept = select(sa, vec4f(1.0), vec4(mode == ALPHA) & (sa == vec4f(0.0)));
    return scaled(d, select(kept, 1.0 - sa, mode == ERASE));
  }
  let alpha = sa + da * (1.0 - sa);
  return Colors(
    blendChannel(mode, s[0], sa, d[0], da, alpha),
    blendChannel(mode, s[1], sa, d[1], da, alpha),
    blendChannel(mode, s[2], sa, d[2], da, alpha),
    alpha,
  );
}

// The samples of a plain layer that its own opaque entries, in front of a blended layer, do not
// hide. Averaging over these alone leaves no seam between shapes on either side of that layer.
fn shownSamples(first: u32, layer: u32, strip: Strip) -> Mask {
  var shown = batch.sampleMask;
  var link = first;
  var isInFront = false;
  for (var left = MAX_LOOKAHEAD & carried(first, LINK_RESUMED); left > 0u; left--) {
    let entry = entryAt(link, strip);
    if (isInFront && cells[link & LINK_CELL].state == layer) {
      shown &= ~(entry.covered & Mask(carried(link, OPAQUE)));
    }
    link = entry.next;
    isInFront |= (link & LINK_NEW_LAYER) != 0u;
    if (link == LIST_END) {
      break;
    }
  }
  return shown;
}

// A layer rounds only the pixels that it touches. Otherwise the edges of its tiles would show.
fn quantizeWhere(isTouched: vec4<bool>, colors: Colors, bias: f32) -> Colors {
  let levels = quantize(colors, bias);
  return Colors(
    select(colors[0], levels[0], isTouched),
    select(colors[1], levels[1], isTouched),
    select(colors[2], levels[2], isTouched),
    select(colors[3], levels[3], isTouched),
  );
}

fn stripColors(strip: Strip) -> Colors {
  var link = strip.tile.head;
  var colors = behind(strip);
  var lastPicture = strip.tile.bounds >> 16u;
  while (link != LIST_END) {
    // A batch without layers, which this painter may stand in for, has left the cells' states there.
    let layer = cells[link & LINK_CELL].state & batch.layerMask;
    let walked = walk(link, shownSamples(link, layer, strip), strip);
    let mode = layer & LAYER_MODE;
    colors = saturated(colors);
    if (HAS_BLENDING && mode != PLAIN) {
      var source = quantize(over(walked.painted, Colors()), TRUNCATE);
      if (HAS_LAYER_TRANSFORM && (layer & LAYER_TRANSFORMED) != 0u) {
        let paint = &paints[layer >> LAYER_SHIFT];
        source = transformColor(source, (*paint).multipliers, (*paint).offsets);
      }
      let isTouched = (source[3] > vec4f(0.0)) | vec4(mode == ALPHA_MASK);
      let blended = blend(mode, source, quantizeWhere(isTouched, colors, TRUNCATE));
      colors = quantizeWhere(isTouched, blended, 0.5);
    } else {
      // Pictures that are drawn on a bitmap one after another each leave whole levels.
      if ((link & LINK_NEW_LAYER) != 0u && (layer >> PICTURE_SHIFT) != lastPicture) {
        colors = quantize(colors, TRUNCATE);
      }
      lastPicture = layer >> PICTURE_SHIFT;
      colors = over(walked.painted, colors);
    }
    link = walked.next;
  }
  return colors;
}

fn saturated(colors: Colors) -> Colors {
  return Colors(saturate(colors[0]), saturate(colors[1]), saturate(colors[2]), saturate(colors[3]));
}
