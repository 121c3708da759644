// The painter that is right for any list: it composites all 16 samples of a pixel separately.

// The transmittance of each sample of a row: a column for each sample of the four pixels.
alias Transmittance = mat4x4f;

fn within(row: u32, transmittance: Transmittance) -> Transmittance {
  return Transmittance(
    select(vec4f(0.0), transmittance[0], (vec4u(row) & PIXELS) != vec4u(0u)),
    select(vec4f(0.0), transmittance[1], (vec4u(row) & (PIXELS * 2u)) != vec4u(0u)),
    select(vec4f(0.0), transmittance[2], (vec4u(row) & (PIXELS * 4u)) != vec4u(0u)),
    select(vec4f(0.0), transmittance[3], (vec4u(row) & (PIXELS * 8u)) != vec4u(0u)),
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
  let share = vec4f(PIXELS) / max(sampleCounts(shown), vec4f(1.0));
  let even = Transmittance(share, share, share, share);
  var painted = UNPAINTED;
  var row0 = within(shown.x, even);
  var row1 = within(shown.y, even);
  var row2 = within(shown.x >> 16u, even);
  var row3 = within(shown.y >> 16u, even);
  var next = first;
  loop {
    var link = next;
    var entry = Entry();
    // Most of a tile's entries miss any one strip.
    loop {
      link = next;
      entry = entryAt(link, strip);
      next = entry.next;
      continuing {
        break if next >= LINK_NEW_LAYER || (entry.covered.x | entry.covered.y) != 0u;
      }
    }
    let covered = entry.covered;
    let colors = entryColors(link, entry.paint, strip);
    let alpha = colors[3] * hiding(link);
    let weight = absorb(&row0, covered.x, alpha) + absorb(&row1, covered.y, alpha) +
      absorb(&row2, covered.x >> 16u, alpha) + absorb(&row3, covered.y >> 16u, alpha);
    add(&painted, link, colors, weight);
    continuing {
      break if isWalked(painted, next);
    }
  }
  return Walked(painted, next);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (isQueued(id.x)) {
    let strip = stripAt(queues.strips[id.x]);
    store(strip, stripColors(strip), TRUNCATE);
  }
}
