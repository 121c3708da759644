// Reads the entries of a tile's list. Painters walk it front to back with the "under" operator,
// evaluating each paint once a pixel, until nothing more shows through.

@group(0) @binding(2) var<storage> cells: array<Cell>;
@group(0) @binding(3) var<storage> samples: array<vec4u>;

// A strip's 64 samples. Rows 0 and 1 are the low halves of the words, and rows 2 and 3 the high
// halves. In a row, each pixel has four bits.
alias Mask = vec2u;

// The bit of each pixel's first sample in a row.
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

// Each index into a buffer has its bounds checked, so there are as few as can be.
fn entryAt(link: u32, strip: Strip) -> Entry {
  let cell = &cells[link & LINK_CELL];
  let pixelRow = strip.index & 7u;
  let words = samples[(link & LINK_CELL & ~carried(link, LINK_FULL)) * TILE_PIXELS + pixelRow];
  let carry = (*cell).carry >> (pixelRow * 4u);
  let inverted = (vec4u(carry) & vec4u(1u, 2u, 4u, 8u)) != vec4u(0u);
  let rows = words ^ select(vec4u(0u), vec4u(~0u), inverted);
  let left = (rows.xy & Mask(0xffffu)) | (rows.zw * 0x10000u);
  let right = (rows.xy >> Mask(16u)) | (rows.zw & Mask(0xffff0000u));
  let covered = select(left, right, (strip.index & 8u) != 0u) | Mask(carried(link, LINK_FULL));
  return Entry(covered, (*cell).paint, (*cell).next);
}

fn solidColors(argb: u32) -> Colors {
  let color = premultiplied(argb);
  return Colors(color.rrrr, color.gggg, color.bbbb, color.aaaa);
}

// Adds an entry that has `weight` of each pixel.
fn add(painted: ptr<function, Painted>, link: u32, colors: Colors, weight: vec4f) {
  (*painted).colors += mat3x4f(colors[0] * weight, colors[1] * weight, colors[2] * weight);
  (*painted).transmittance -= colors[3] * weight * hiding(link);
}

// Whether a walk is over. One of several has to go on to the end of its layer, to find the next.
fn isWalked(painted: Painted, next: u32) -> bool {
  let isOccluded = dot(painted.transmittance, vec4f(1.0)) < MIN_TRANSMITTANCE;
  return next >= LINK_NEW_LAYER || (isOccluded && !HAS_LAYERS);
}

// How many samples each pixel has in a mask, times its bit in PIXELS: a SWAR population count.
fn sampleCounts(mask: Mask) -> vec4f {
  let pairs = mask - ((mask >> Mask(1u)) & Mask(0x55555555u));
  let nibbles = (pairs & Mask(0x33333333u)) + ((pairs >> Mask(2u)) & Mask(0x33333333u));
  let sums = nibbles.x + nibbles.y;
  return vec4f(vec4i((vec4u(sums) & (PIXELS * 15u)) + (vec4u(sums >> 16u) & (PIXELS * 15u))));
}
