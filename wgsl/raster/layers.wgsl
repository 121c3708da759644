// Walks a list that has several layers, back to front.

// Whether a plain layer may have opaque entries in front of a blended one.
override HAS_RESUMED_LAYERS: bool;

// Bounds the search for what hides a layer, which would otherwise be quadratic in a deep list.
const MAX_LOOKAHEAD = 64u;

// The samples of a plain layer that its own opaque entries, in front of a blended layer, do not
// hide. Averaging over these alone leaves no seam between shapes on either side of that layer.
fn shownSamples(first: u32, layer: u32, strip: Strip) -> Mask {
  var shown = samplesOf(strip);
  if (!HAS_RESUMED_LAYERS) {
    return shown;
  }
  var link = first;
  var isInFront = false;
  for (var left = MAX_LOOKAHEAD & carried(first, LINK_RESUMED); left > 0u; left--) {
    let entry = entryAt(link, strip, carryBits(strip));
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

fn composite(layer: Layer, painted: Painted, beneath: Colors) -> Colors {
  var colors = saturated(beneath);
  if (isBlended(layer)) {
    let source = flattened(layer, painted);
    let isTouched = (source[3] > vec4f(0.0)) | vec4(isMode(layer.mode, ALPHA_MASK));
    let blended = blend(layer.mode, source, quantizeWhere(isTouched, colors, TRUNCATE));
    colors = quantizeWhere(isTouched, blended, ROUND);
  } else {
    if (HAS_BACKDROP && layer.startsPicture) {
      colors = quantize(colors, TRUNCATE);
    }
    colors = over(painted, colors);
  }
  return colors;
}

fn stripColors(strip: Strip) -> Colors {
  var link = strip.tile.head;
  var colors = behind(strip);
  var lastPicture = strip.tile.bounds >> 16u;
  // A flat tile comes here only while this stands in for its own painter.
  if (link != LIST_END) {
    loop {
      let layer = layerAt(link, lastPicture);
      let walked = walk(link, shownSamples(link, layer.word, strip), strip);
      colors = composite(layer, walked.painted, colors);
      lastPicture = select(lastPicture, layer.word >> PICTURE_SHIFT, layer.mode == PLAIN);
      continuing {
        link = walked.next;
        break if link == LIST_END;
      }
    }
  }
  return colors;
}
