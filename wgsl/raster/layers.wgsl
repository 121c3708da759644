// Walks a list that has several layers, back to front.

// Bounds the search for what hides a layer, which would otherwise be quadratic in a deep list.
const MAX_LOOKAHEAD = 64u;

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

fn stripColors(strip: Strip) -> Colors {
  var link = strip.tile.head;
  var colors = behind(strip);
  var lastPicture = strip.tile.bounds >> 16u;
  while (link != LIST_END) {
    let layer = layerAt(link, lastPicture);
    let walked = walk(link, shownSamples(link, layer.word, strip), strip);
    colors = composite(layer, walked.painted, colors);
    lastPicture = select(lastPicture, layer.word >> PICTURE_SHIFT, layer.mode == PLAIN);
    link = walked.next;
  }
  return colors;
}
