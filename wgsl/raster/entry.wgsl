// Reads the entries of a tile's list. Painters walk it front to back with the "under" operator,
// evaluating each paint once a pixel, until nothing more shows through.

@group(0) @binding(2) var<storage> cells: array<Cell>;
@group(0) @binding(3) var<storage> samples: array<Mask>;

// The samples of a row of eight pixels: a word for each of its four rows, with four bits to a pixel.
alias Mask = vec4u;

// The bit of each pixel's first sample, in the left strip.
const PIXELS = vec4u(0x1u, 0x10u, 0x100u, 0x1000u);

// Below this, nothing behind can change a level.
const MIN_TRANSMITTANCE = 1e-5;

// What a walk makes of one layer, and the link to the next.
struct Walked {
  painted: Painted,
  next: u32,
}

struct Entry {
  covered: Mask,
  paint: u32,
  next: u32,
}

// The bits of `Cell.carry` for a strip's rows of samples.
fn carryBits(strip: Strip) -> vec4u {
  return (1u << ((strip.index & 7u) * SAMPLES_ACROSS)) * vec4u(1u, 2u, 4u, 8u);
}

// Each index into a buffer has its bounds checked, so there are as few as can be.
fn entryAt(link: u32, strip: Strip, rowBits: vec4u) -> Entry {
  let cell = &cells[link & LINK_CELL];
  var covered = Mask(~0u);
  if ((link & LINK_FULL) == 0u) {
    let words = samples[(link & LINK_CELL) * TILE_PIXELS + (strip.index & 7u)];
    covered = words ^ select(Mask(~0u), Mask(0u), (Mask((*cell).carry) & rowBits) == Mask(0u));
  }
  return Entry(covered, (*cell).paint, (*cell).next);
}

// Moves `link` on to the first entry of its layer that has any of the samples, or else to the last.
fn nextCovering(link: ptr<function, u32>, wanted: Mask, strip: Strip, rowBits: vec4u) -> Entry {
  var entry = Entry(Mask(), 0u, *link);
  loop {
    *link = entry.next;
    entry = entryAt(*link, strip, rowBits);
    continuing {
      break if endsLayer(entry.next) | (anyRow(entry.covered & wanted) != 0u);
    }
  }
  return entry;
}

// The samples of a strip that count at the batch's quality.
fn samplesOf(strip: Strip) -> Mask {
  return batch.sampleMask & Mask(select(0xffff0000u, 0xffffu, (strip.index & 8u) == 0u));
}

// Moves a mask that is within either strip to the left one.
fn toLeft(mask: Mask) -> Mask {
  return mask | highHalves(mask);
}

fn anyRow(mask: Mask) -> u32 {
  return mask.x | mask.y | mask.z | mask.w;
}

// Adds an entry that has `weight` of each pixel.
fn added(painted: Painted, link: u32, colors: Colors, weight: vec4f) -> Painted {
  return Painted(
    painted.colors + mat3x4f(colors[0] * weight, colors[1] * weight, colors[2] * weight),
    painted.transmittance - colors[3] * hiding(link) * weight,
  );
}

fn endsLayer(next: u32) -> bool {
  return (next & (LINK_NEW_LAYER | LIST_END)) != 0u;
}

fn isOccluded(transmittance: vec4f) -> bool {
  return dot(transmittance, vec4f(1.0)) < MIN_TRANSMITTANCE;
}

// The least step of `sampleCounts`, for each pixel.
const ONE_SAMPLE = vec4f(PIXELS * 8u);

// How many samples each pixel of the left strip has in a mask, times ONE_SAMPLE: a SWAR population
// count, which gathers upward because a product is quicker than a shift.
fn sampleCounts(mask: Mask) -> vec4f {
  let left = dot(mask & Mask(0x1111u), Mask(1u)) * 8u + dot(mask & Mask(0x2222u), Mask(1u)) * 4u;
  let right = dot(mask & Mask(0x4444u), Mask(1u)) * 2u + dot(mask & Mask(0x8888u), Mask(1u));
  return floats((vec4u(left) & (PIXELS * 0x78u)) + (vec4u(right) & (PIXELS * 0x78u)));
}
