// The usual painter. It keeps a mask of the samples that nothing opaque hides yet, and takes the
// transmittance of those of a pixel to be even. That is exact unless the pixel has an edge behind
// a translucent edge; such a strip is queued to be painted again, sample by sample.

// Whether any of the batch's draws is translucent.
override HAS_TRANSLUCENCY: bool;

// How many samples each pixel has in a mask, times its bit in PIXELS: a SWAR population count.
fn sampleCounts(mask: Mask) -> vec4f {
  let pairs = mask - ((mask >> Mask(1u)) & Mask(0x55555555u));
  let nibbles = (pairs & Mask(0x33333333u)) + ((pairs >> Mask(2u)) & Mask(0x33333333u));
  let sums = nibbles.x + nibbles.y;
  return vec4f(vec4i((vec4u(sums) & (PIXELS * 15u)) + (vec4u(sums >> 16u) & (PIXELS * 15u))));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x >> 4u)) {
    return;
  }
  let strip = queuedStrip(id.x);
  var painted = UNPAINTED;
  // Nothing is open in a flat tile, for which this painter stands in until the other is compiled.
  let isFlat = strip.tile.head == LIST_END;
  var open = select(batch.sampleMask, Mask(), isFlat);
  var openCounts = vec4f(PIXELS) * batch.sampleCount;
  // Above zero where a translucent edge has passed, and once another edge has followed one.
  var uneven = vec4f(0.0);
  var doubt = 0.0;
  var next = strip.tile.head;
  loop {
    var link = next;
    var entry = Entry();
    loop {
      link = next;
      entry = entryAt(link, strip);
      entry.covered &= open;
      next = entry.next;
      // A texture is dear enough to be worth passing over the entries that miss these pixels.
      if (!HAS_TEXTURE || next == LIST_END || (entry.covered.x | entry.covered.y) != 0u) {
        break;
      }
    }
    let covered = entry.covered;
    let counts = sampleCounts(covered);
    let colors = entryColors(link, entry.paint, strip);
    if (HAS_TRANSLUCENCY) {
      let isOpaque = (link & OPAQUE) != 0u;
      let closed = counts * select(0.0, 1.0, isOpaque);
      let missed = openCounts - counts;
      add(&painted, link, colors, painted.transmittance * counts / (openCounts + 1e-20));
      doubt += dot(counts * missed, uneven);
      uneven += (counts - closed) * missed * hiding(link);
      openCounts -= closed;
      open ^= covered & Mask(carried(link, OPAQUE));
    } else {
      add(&painted, link, colors, counts * (1.0 / (vec4f(PIXELS) * batch.sampleCount)));
      open ^= covered;
    }
    continuing {
      break if next == LIST_END || isFlat || isOccluded(painted);
    }
  }
  if (HAS_TRANSLUCENCY && doubt > 0.0) {
    queues.strips[enqueue(SAMPLED_STRIPS, WORKGROUP_SIZE)] = strip.index;
  }
  finish(strip, painted);
}
