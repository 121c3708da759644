// The usual painter. It keeps a mask of the samples that nothing opaque hides yet, and takes the
// transmittance of those of a pixel to be even. That is exact unless the pixel has an edge behind
// a translucent edge; such a strip is queued to be painted again, sample by sample.

// Whether any of the batch's draws may be translucent.
override HAS_TRANSLUCENCY: bool;

// Above zero once an edge has followed a translucent one.
var<private> doubt: f32;

// The mean over the samples in `shown`.
fn walk(first: u32, shown: Mask, strip: Strip) -> Walked {
  var painted = UNPAINTED;
  var open = shown;
  var openCounts = sampleCounts(shown);
  let perSample = 1.0 / max(openCounts, vec4f(1.0));
  // Above zero where a translucent edge has passed.
  var uneven = vec4f(0.0);
  var next = first;
  loop {
    var link = next;
    var entry = Entry();
    loop {
      link = next;
      entry = entryAt(link, strip);
      entry.covered &= open;
      next = entry.next;
      // A texture is dear enough to be worth passing over the entries that miss these pixels.
      let isLast = next >= LINK_NEW_LAYER || first == LIST_END;
      if (!HAS_TEXTURE || isLast || (entry.covered.x | entry.covered.y) != 0u) {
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
      let weight = painted.transmittance * counts / max(openCounts, vec4f(1.0));
      // A stand-in has to round as the painter that it stands in for.
      add(&painted, link, colors, select(weight, counts * perSample, batch.hasTranslucency == 0u));
      doubt += dot(counts * missed, uneven);
      uneven += (counts - closed) * missed * hiding(link);
      openCounts -= closed;
      open ^= covered & Mask(carried(link, OPAQUE));
    } else {
      add(&painted, link, colors, counts * perSample);
      open ^= covered;
    }
    continuing {
      break if isWalked(painted, next) || first == LIST_END;
    }
  }
  return Walked(painted, next);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x >> 4u)) {
    return;
  }
  let strip = queuedStrip(id.x);
  store(strip, stripColors(strip), TRUNCATE);
  if (HAS_TRANSLUCENCY && doubt > 0.0) {
    queues.strips[enqueue(SAMPLED_STRIPS, 1u)] = strip.index;
  }
}
