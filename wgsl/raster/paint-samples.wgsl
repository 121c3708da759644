// The painter that is right for any list: it composites all 16 samples of a pixel separately.

// The transmittance of each sample of a row: a column for each sample of the four pixels.
alias Transmittance = mat4x4f;

fn within(row: u32, transmittance: Transmittance) -> Transmittance {
  return Transmittance(
    select(transmittance[0], vec4f(0.0), (vec4u(row) & PIXELS) == vec4u(0u)),
    select(transmittance[1], vec4f(0.0), (vec4u(row) & (PIXELS * 2u)) == vec4u(0u)),
    select(transmittance[2], vec4f(0.0), (vec4u(row) & (PIXELS * 4u)) == vec4u(0u)),
    select(transmittance[3], vec4f(0.0), (vec4u(row) & (PIXELS * 8u)) == vec4u(0u)),
  );
}

// Lowers the transmittance of a row's covered samples by `alpha`, and returns their sum before that.
fn absorb(transmittance: ptr<function, Transmittance>, row: u32, alpha: vec4f) -> vec4f {
  let covered = within(row, *transmittance);
  *transmittance -= scaled(covered, alpha);
  return covered[0] + covered[1] + covered[2] + covered[3];
}

// The mean over the samples in `shown`.
fn walk(first: u32, shown: Mask, strip: Strip) -> Walked {
  let rowBits = carryBits(strip);
  let rows = toLeft(shown);
  let share = ONE_SAMPLE / greater4(sampleCounts(rows), vec4f(1.0));
  let even = Transmittance(share, share, share, share);
  var painted = UNPAINTED;
  var row0 = within(rows.x, even);
  var row1 = within(rows.y, even);
  var row2 = within(rows.z, even);
  var row3 = within(rows.w, even);
  var next = first;
  loop {
    // Most of a tile's entries miss any one strip.
    var link = next;
    let entry = nextCovering(&link, shown, strip, rowBits);
    let covered = toLeft(entry.covered & shown);
    let colors = entryColors(link, entry.paint, strip);
    let alpha = colors[3] * hiding(link);
    let weight = absorb(&row0, covered.x, alpha) + absorb(&row1, covered.y, alpha) +
      absorb(&row2, covered.z, alpha) + absorb(&row3, covered.w, alpha);
    painted = added(painted, link, colors, weight);
    continuing {
      next = entry.next;
      // One of several layers has to be walked to its end, to find the next.
      break if endsLayer(next) | (!HAS_LAYERS && isOccluded(painted.transmittance));
    }
  }
  return Walked(painted, next);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (isQueued(id.x)) {
    let index = queues.strips[id.x];
    let strip = stripOf(index >> 4u, u32((index & 8u) != 0u), index & 7u);
    store(strip, quantize(stripColors(strip), TRUNCATE));
  }
}
