// Paints what is in one queue. A thread takes a strip of four pixels, and walks their tile's list
// front to back, evaluating each paint once a pixel, until nothing more shows through.

override QUEUE: u32;
// Whether any of the batch's draws is translucent, and whether any that this painter sees has a
// gradient or a bitmap.
override HAS_TRANSLUCENCY: bool;
override HAS_TEXTURE: bool;
override HAS_BACKDROP: bool;

@group(0) @binding(1) var<storage> backdrop: array<u32>;
@group(0) @binding(4) var<storage> cells: array<Cell>;
@group(0) @binding(5) var<storage> samples: array<u32>;
@group(0) @binding(6) var<storage> tiles: array<Tile>;
@group(1) @binding(0) var picture: texture_storage_2d<rgba8unorm, write>;

struct Strip {
  // Its rows of samples in the tile, and their bits in a carry.
  firstRow: u32,
  rowBits: vec4u,
  isRightHalf: bool,
  x: vec4f,
  y: f32,
}

// A strip's 64 samples. Rows 0 and 1 are the low halves of the words, and rows 2 and 3 the high
// halves. In a row, each pixel has four bits.
alias Mask = vec2u;

// The bit of each pixel's first sample in a row.
const PIXELS = vec4u(0x1u, 0x10u, 0x100u, 0x1000u);

// So little light that nothing behind can change a level.
const DARK = 1e-5;

// What the entries so far make of a strip.
struct Painted {
  colors: mat3x4f,
  // The share of each pixel that still shows what is behind.
  light: vec4f,
  isExact: bool,
}

fn coverage(link: u32, strip: Strip) -> Mask {
  let cell = link & LINK_CELL;
  let at = cell * TILE + strip.firstRow;
  let words = vec4u(samples[at], samples[at + 1u], samples[at + 2u], samples[at + 3u]);
  let inverted = (vec4u(cells[cell].carry) & strip.rowBits) != vec4u(0u);
  let rows = words ^ select(vec4u(0u), vec4u(~0u), inverted);
  let left = (rows.xy & Mask(0xffffu)) | (rows.zw * 0x10000u);
  let right = (rows.xy >> Mask(16u)) | (rows.zw & Mask(0xffff0000u));
  return select(left, right, strip.isRightHalf) | Mask(carried(link, LINK_FULL));
}

fn entryColors(link: u32, strip: Strip) -> Colors {
  let paint = cells[link & LINK_CELL].paint;
  if (HAS_TEXTURE && (link & LINK_TEXTURED) != 0u) {
    return textureColors(paint, strip.x, strip.y);
  }
  let color = premultiplied(paint);
  return Colors(color.rrrr, color.gggg, color.bbbb, color.aaaa);
}

// Adds an entry that has `weight` of each pixel.
fn add(painted: ptr<function, Painted>, link: u32, colors: Colors, weight: vec4f) {
  (*painted).colors += mat3x4f(colors[0] * weight, colors[1] * weight, colors[2] * weight);
  (*painted).light -= colors[3] * weight * hiding(link);
}

// How many samples each pixel has in a mask, times its bit in PIXELS.
fn sampleCounts(mask: Mask) -> vec4f {
  let pairs = mask - ((mask >> Mask(1u)) & Mask(0x55555555u));
  let nibbles = (pairs & Mask(0x33333333u)) + ((pairs >> Mask(2u)) & Mask(0x33333333u));
  let sums = nibbles.x + nibbles.y;
  return vec4f(vec4i((vec4u(sums) & (PIXELS * 15u)) + (vec4u(sums >> 16u) & (PIXELS * 15u))));
}

// Keeps a mask of the samples that nothing opaque hides yet, and takes the light on those of a
// pixel to be even. That is exact unless the pixel has an edge behind a translucent edge.
fn paintByMasks(head: u32, strip: Strip) -> Painted {
  var painted = Painted(mat3x4f(), vec4f(1.0), true);
  var open = batch.sampleMask;
  var openCounts = vec4f(PIXELS) * batch.sampleCount;
  // Above zero where a translucent edge has passed, and once another edge has followed one.
  var uneven = vec4f(0.0);
  var doubt = 0.0;
  var next = head;
  loop {
    var link = next;
    var covered = Mask();
    loop {
      link = next;
      covered = coverage(link, strip) & open;
      next = cells[link & LINK_CELL].next;
      // A texture is dear enough to be worth passing over the entries that miss these pixels.
      if (!HAS_TEXTURE || next == LIST_END || (covered.x | covered.y) != 0u) {
        break;
      }
    }
    let counts = sampleCounts(covered);
    let colors = entryColors(link, strip);
    if (HAS_TRANSLUCENCY) {
      let isOpaque = (link & LINK_OPAQUE) != 0u;
      let closed = counts * select(0.0, 1.0, isOpaque);
      let missed = openCounts - counts;
      add(&painted, link, colors, painted.light * counts / (openCounts + 1e-20));
      doubt += dot(counts * missed, uneven);
      uneven += (counts - closed) * missed * hiding(link);
      openCounts -= closed;
      open ^= covered & Mask(carried(link, LINK_OPAQUE));
    } else {
      add(&painted, link, colors, counts * (1.0 / (vec4f(PIXELS) * batch.sampleCount)));
      open ^= covered;
    }
    continuing {
      break if next == LIST_END || dot(painted.light, vec4f(1.0)) < DARK;
    }
  }
  painted.isExact = doubt == 0.0;
  return painted;
}

// How much light still reaches each sample of a row: a column for each sample of the four pixels.
alias Light = mat4x4f;

fn within(row: u32, light: Light) -> Light {
  return Light(
    select(vec4f(0.0), light[0], (vec4u(row) & PIXELS) != vec4u(0u)),
    select(vec4f(0.0), light[1], (vec4u(row) & (PIXELS * 2u)) != vec4u(0u)),
    select(vec4f(0.0), light[2], (vec4u(row) & (PIXELS * 4u)) != vec4u(0u)),
    select(vec4f(0.0), light[3], (vec4u(row) & (PIXELS * 8u)) != vec4u(0u)),
  );
}

// Takes `alpha` of the light from a row's covered samples, and returns how much fell on them.
fn absorb(light: ptr<function, Light>, row: u32, alpha: vec4f) -> vec4f {
  let lit = within(row, *light);
  *light -= scaled(lit, alpha);
  return lit[0] + lit[1] + lit[2] + lit[3];
}

// Composites all 16 samples of each pixel separately.
fn paintBySamples(head: u32, strip: Strip) -> Painted {
  let share = vec4f(1.0 / batch.sampleCount);
  let even = Light(share, share, share, share);
  var painted = Painted(mat3x4f(), vec4f(1.0), true);
  var row0 = within(batch.sampleMask.x, even);
  var row1 = within(batch.sampleMask.y, even);
  var row2 = within(batch.sampleMask.x >> 16u, even);
  var row3 = within(batch.sampleMask.y >> 16u, even);
  var link = head;
  loop {
    let covered = coverage(link, strip);
    let colors = entryColors(link, strip);
    let alpha = colors[3] * hiding(link);
    let weight = absorb(&row0, covered.x, alpha) + absorb(&row1, covered.y, alpha) +
      absorb(&row2, covered.x >> 16u, alpha) + absorb(&row3, covered.y >> 16u, alpha);
    add(&painted, link, colors, weight);
    continuing {
      link = cells[link & LINK_CELL].next;
      break if link == LIST_END || dot(painted.light, vec4f(1.0)) < DARK;
    }
  }
  return painted;
}

// Pixels outside the area read anything, and are not stored.
fn backdropColors(at: vec2i) -> Colors {
  let inArea = vec2u(at - batch.area.xy);
  let i = inArea.y * batch.backdropStride + inArea.x;
  let raw = channels(vec4u(backdrop[i], backdrop[i + 1u], backdrop[i + 2u], backdrop[i + 3u]));
  const scales = CHANNEL_SCALES;
  return Colors(raw[0] * scales.r, raw[1] * scales.g, raw[2] * scales.b, raw[3] * scales.a);
}

// Flash truncates. The slack keeps rounding error from costing an exact colour a level.
fn levels(channel: vec4f) -> vec4f {
  return floor(channel * 255.0 + 0.002) * (1.0 / 255.0);
}

fn store(at: vec2i, color: vec4f, isInRows: bool) {
  if (isInRows && at.x >= batch.area.x && at.x < batch.area.z) {
    textureStore(picture, at - batch.origin, color);
  }
}

@compute @workgroup_size(64)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  let place = select(id.x >> 4u, id.x, QUEUE == SAMPLED_STRIPS);
  if (place >= atomicLoad(&queues.heads[QUEUE].length)) {
    return;
  }
  let item = queues.items[QUEUE * batch.tileCount + place];
  let index = select(item * STRIPS_PER_TILE + (id.x & 15u), item, QUEUE == SAMPLED_STRIPS);
  let tile = tiles[select(item, item >> 4u, QUEUE == SAMPLED_STRIPS)];
  let isRightHalf = (index & 8u) != 0u;
  let row = index & 7u;
  let at = tile.corner + vec2i(select(0, 4, isRightHalf), i32(row));
  let rowBits = vec4u(1u, 2u, 4u, 8u) * (1u << (row * 4u));
  let x = f32(at.x) + vec4f(0.0, 1.0, 2.0, 3.0);
  let strip = Strip(row * 4u, rowBits, isRightHalf, x, f32(at.y));

  var painted = Painted(mat3x4f(), vec4f(1.0), true);
  if (QUEUE == SAMPLED_STRIPS) {
    painted = paintBySamples(tile.head, strip);
  } else if (QUEUE != FLAT_TILES) {
    painted = paintByMasks(tile.head, strip);
    if (HAS_TRANSLUCENCY && !painted.isExact) {
      enqueue(SAMPLED_STRIPS, index, 64u);
    }
  }

  let flat = tile.backdrop;
  var sum = Colors(
    painted.colors[0] + painted.light * flat.r,
    painted.colors[1] + painted.light * flat.g,
    painted.colors[2] + painted.light * flat.b,
    1.0 - painted.light * (1.0 - flat.a),
  );
  if (HAS_BACKDROP) {
    sum += scaled(backdropColors(at), 1.0 - sum[3]);
  }
  let pixels = transpose(Colors(levels(sum[0]), levels(sum[1]), levels(sum[2]), levels(sum[3])));
  let isInRows = at.y >= batch.area.y && at.y < batch.area.w;
  store(at, pixels[0], isInRows);
  store(at + vec2i(1, 0), pixels[1], isInRows);
  store(at + vec2i(2, 0), pixels[2], isInRows);
  store(at + vec2i(3, 0), pixels[3], isInRows);
}
