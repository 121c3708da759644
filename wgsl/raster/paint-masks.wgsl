// The painter for any paints and any layers. A thread takes one strip.

const MAY_STAND_IN = true;

var<private> doubtful: u32;

// The mean over the samples in `shown`.
fn walk(first: u32, shown: Mask, strip: Strip) -> Walked {
  let rowBits = carryBits(strip);
  let shownCounts = sampleCounts(toLeft(shown));
  let perSample = 1.0 / greater4(shownCounts, vec4f(1.0));
  var state = Walk(UNPAINTED, shownCounts);
  var edges = Edges();
  var open = shown;
  var next = first;
  loop {
    // A texture is dear enough to be worth passing over the entries that miss these pixels.
    var link = next;
    var entry = Entry();
    if (HAS_TEXTURE) {
      entry = nextCovering(&link, open, strip, rowBits);
    } else {
      entry = entryAt(link, strip, rowBits);
    }
    let covered = entry.covered & open;
    layUnder(&state, link, entryColors(link, entry.paint, strip), sampleCounts(toLeft(covered)), perSample);
    open = close(open, covered, link, &edges);
    continuing {
      next = entry.next;
      // One of several layers has to be walked to its end, to find the next.
      break if endsLayer(next) | (!HAS_LAYERS && isOccluded(state.painted.transmittance));
    }
  }
  doubtful |= edges.doubtful;
  return Walked(state.painted, next);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x >> 4u)) {
    return;
  }
  let strip = queuedStrip(id.x >> 4u, u32((id.x & 8u) != 0u), id.x & 7u);
  store(strip, quantize(stripColors(strip), TRUNCATE));
  if (HAS_TRANSLUCENCY && doubtful != 0u) {
    queueForSamples(strip.index);
  }
}
