// The quick way to composite. It keeps a mask of the samples that nothing opaque hides yet, and
// takes the transmittance of those of a pixel to be even. That is exact unless the pixel has an
// edge behind a translucent edge; such a strip is queued to be painted again, sample by sample.

// Whether any of the batch's draws may be translucent.
override HAS_TRANSLUCENCY: bool;

// A walk's state for one strip.
struct Walk {
  painted: Painted,
  openCounts: vec4f,
}

// A bit for each pixel in which a translucent edge has passed, and for each where an edge followed.
struct Edges {
  translucent: u32,
  doubtful: u32,
}

// Lays an entry under what a strip has so far. It has `counts` of the open samples.
fn layUnder(walk: ptr<function, Walk>, link: u32, colors: Colors, counts: vec4f, perSample: vec4f) {
  var weight = counts * perSample;
  if (HAS_TRANSLUCENCY) {
    let share = (*walk).painted.transmittance * counts / greater4((*walk).openCounts, vec4f(1.0));
    // A stand-in has to round as the painter that it stands in for.
    weight = select(share, weight, MAY_STAND_IN && batch.hasTranslucency == 0u);
    (*walk).openCounts -= counts * select(1.0, 0.0, (link & OPAQUE) == 0u);
  }
  (*walk).painted = added((*walk).painted, link, colors, weight);
}

// The top bit of each pixel that has a sample in the mask.
fn touchedPixels(mask: Mask) -> u32 {
  let bits = anyRow(mask);
  return (((bits & 0x77777777u) + 0x77777777u) | bits) & 0x88888888u;
}

// Takes note of an entry that has `covered` of the open samples, and returns those left open.
fn close(open: Mask, covered: Mask, link: u32, edges: ptr<function, Edges>) -> Mask {
  if (!HAS_TRANSLUCENCY) {
    return open ^ covered;
  }
  let edge = touchedPixels(covered) & touchedPixels(open ^ covered);
  (*edges).doubtful |= edge & (*edges).translucent;
  (*edges).translucent |= edge & ~carried(link, OPAQUE | ADDITIVE);
  return open ^ (covered & Mask(carried(link, OPAQUE)));
}

fn queueForSamples(strip: u32) {
  queues.strips[enqueue(SAMPLED_STRIPS, 1u)] = strip;
}
