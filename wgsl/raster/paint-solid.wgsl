// Paints the tiles whose list has one plain layer of solid colours, as most are in a drawing. A
// thread takes both strips of a row, and so reads each entry half as often.

// Whether it may be given a batch with fewer features than it was compiled for.
const MAY_STAND_IN = false;

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x >> TILE_SHIFT)) {
    return;
  }
  let strip = queuedStrip(id.x >> TILE_SHIFT, 0u, id.x & 7u);
  let rowBits = carryBits(strip);
  let allCounts = sampleCounts(batch.sampleMask);
  let perSample = 1.0 / allCounts;
  var left = Walk(UNPAINTED, allCounts);
  var right = left;
  var edges = Edges();
  var link = strip.tile.head;
  // Nothing shows in a flat tile, which comes here until its own painter is compiled.
  let isListed = link != LIST_END;
  var open = batch.sampleMask;
  loop {
    let entry = entryAt(link, strip, rowBits);
    let covered = entry.covered & open & Mask(select(0u, ~0u, isListed));
    let colors = spread(premultiplied(entry.paint));
    layUnder(&left, link, colors, sampleCounts(covered), perSample);
    layUnder(&right, link, colors, sampleCounts(highHalves(covered)), perSample);
    open = close(open, covered, link, &edges);
    continuing {
      link = entry.next;
      let isHidden = HAS_TRANSLUCENCY && isOccluded(left.painted.transmittance + right.painted.transmittance);
      break if endsLayer(link) | (anyRow(open) == 0u) | isHidden | !isListed;
    }
  }
  if (!HAS_TRANSLUCENCY) {
    // This is what the walk has summed, but spares it the summing.
    left.painted.transmittance = sampleCounts(open) * perSample;
    right.painted.transmittance = sampleCounts(highHalves(open)) * perSample;
  }
  store(strip, quantize(over(left.painted, behind(strip)), TRUNCATE));
  store(stripAfter(strip), quantize(over(right.painted, behind(stripAfter(strip))), TRUNCATE));

  var doubtful = edges.doubtful;
  if (HAS_TRANSLUCENCY && doubtful != 0u) {
    loop {
      let isLeft = (doubtful & 0xffffu) != 0u;
      queueForSamples(select(stripAfter(strip).index, strip.index, isLeft));
      continuing {
        doubtful &= select(0u, 0xffff0000u, isLeft);
        break if doubtful == 0u;
      }
    }
  }
}
