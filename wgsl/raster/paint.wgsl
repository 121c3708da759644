// Paints what is in one queue. A thread takes four pixels in a row, and walks their tile's list
// front to back, evaluating each paint once a pixel, until nothing more shows through.

override QUEUE: u32;
// Whether any of the batch's draws is translucent, and whether any that this painter sees has a
// gradient or a bitmap.
override HAS_TRANSLUCENCY: bool;
override HAS_TEXTURE: bool;

@group(0) @binding(4) var<storage> cells: array<Cell>;
@group(0) @binding(5) var<storage> samples: array<u32>;
@group(0) @binding(6) var<storage> tiles: array<Tile>;
@group(1) @binding(0) var picture: texture_storage_2d<rgba8unorm, write>;

// The thread's part of its tile.
struct Strip {
  firstRow: u32,
  rowBits: vec4u,
  firstColumn: u32,
  x: vec4f,
  y: f32,
}

// So little light that nothing behind can change a level.
const DARK = 1e-5;

// The bits of the four pixels' first samples in a row.
const PIXELS = vec4u(0x1u, 0x10u, 0x100u, 0x1000u);

// The samples that an entry covers: the low 16 bits of each of four rows.
fn coverage(link: u32, strip: Strip) -> vec4u {
  let cell = link & LINK_CELL;
  let at = cell * TILE + strip.firstRow;
  let words = vec4u(samples[at], samples[at + 1u], samples[at + 2u], samples[at + 3u]);
  let inverted = (vec4u(cells[cell].carry) & strip.rowBits) != vec4u(0u);
  let rows = select(words, ~words, inverted) >> vec4u(strip.firstColumn);
  return rows | vec4u(carried(link, LINK_FULL));
}

fn spread(color: vec4f) -> Colors {
  return Colors(color.rrrr, color.gggg, color.bbbb, color.aaaa);
}

fn entryColors(link: u32, strip: Strip) -> Colors {
  let paint = cells[link & LINK_CELL].paint;
  if (HAS_TEXTURE && (link & LINK_TEXTURED) != 0u) {
    return textureColors(paint, strip.x, strip.y);
  }
  let color = unpack4x8unorm(paint);
  return spread(vec4f(color.bgr * color.a, color.a));
}

// How many samples each pixel has set in four rows of 16 bits.
fn sampleCounts(rows: vec4u) -> vec4f {
  let packed = rows.xy + rows.zw * 0x10000u;
  let pairs = packed - ((packed >> vec2u(1u)) & vec2u(0x55555555u));
  let nibbles = (pairs & vec2u(0x33333333u)) + ((pairs >> vec2u(2u)) & vec2u(0x33333333u));
  let sums = nibbles.x + nibbles.y;
  let counts = (vec4u(sums) & (PIXELS * 15u)) + (vec4u(sums >> 16u) & (PIXELS * 15u));
  return vec4f(vec4i(counts)) * (1.0 / vec4f(PIXELS));
}

struct Painted {
  colors: Colors,
  isExact: bool,
}

// Keeps a mask of each pixel's samples that nothing opaque hides yet, and only the mean of the
// light that reaches them. That is exact unless a pixel has an edge behind a translucent edge.
fn paintByMasks(head: u32, strip: Strip) -> Painted {
  var sum = Colors();
  var open = batch.sampleMask;
  var openCounts = vec4f(1.0 / batch.sampleWeight);
  var light = vec4f(batch.sampleWeight);
  // Above zero where a translucent edge has passed, and where another edge has then followed it.
  var uneven = vec4f(0.0);
  var doubt = 0.0;
  var next = head;
  loop {
    var link = next;
    var covered = vec4u(0u);
    loop {
      link = next;
      covered = coverage(link, strip) & open;
      next = cells[link & LINK_CELL].next;
      continuing {
        // A texture is dear enough to be worth passing over the entries that miss these pixels.
        break if !HAS_TEXTURE || next == LIST_END || any(covered != vec4u(0u));
      }
    }
    let counts = sampleCounts(covered);
    let colors = entryColors(link, strip);
    sum += scaled(colors, light * counts);

    if (HAS_TRANSLUCENCY) {
      let sheer = select(1.0, 0.0, (link & LINK_OPAQUE) != 0u);
      let edges = counts * (openCounts - counts);
      doubt += dot(edges, uneven);
      uneven += edges * sheer;
      light -= light * colors[3] * (counts * sheer) / (openCounts + 1e-20);
      openCounts -= counts * (1.0 - sheer);
    }
    open ^= covered & vec4u(carried(link, LINK_OPAQUE));
    continuing {
      let isHidden = all(open == vec4u(0u)) || (HAS_TRANSLUCENCY && dot(light, openCounts) < DARK);
      break if next == LIST_END || isHidden;
    }
  }
  return Painted(sum, doubt == 0.0);
}

// How much light still reaches each sample of a row: a column for each sample of the four pixels.
alias Light = mat4x4f;

fn within(bits: u32, light: Light) -> Light {
  return Light(
    select(vec4f(0.0), light[0], (vec4u(bits) & PIXELS) != vec4u(0u)),
    select(vec4f(0.0), light[1], (vec4u(bits) & (PIXELS * 2u)) != vec4u(0u)),
    select(vec4f(0.0), light[2], (vec4u(bits) & (PIXELS * 4u)) != vec4u(0u)),
    select(vec4f(0.0), light[3], (vec4u(bits) & (PIXELS * 8u)) != vec4u(0u)),
  );
}

// Takes `alpha` of the light from the covered samples, and returns how much fell on them.
fn absorb(light: ptr<function, Light>, bits: u32, alpha: vec4f) -> vec4f {
  let lit = within(bits, *light);
  *light -= scaled(lit, alpha);
  return lit[0] + lit[1] + lit[2] + lit[3];
}

// Composites all 16 samples separately.
fn paintBySamples(head: u32, strip: Strip) -> Colors {
  let even = spread(vec4f(batch.sampleWeight));
  var sum = Colors();
  var row0 = within(batch.sampleMask[0], even);
  var row1 = within(batch.sampleMask[1], even);
  var row2 = within(batch.sampleMask[2], even);
  var row3 = within(batch.sampleMask[3], even);
  var link = head;
  loop {
    let covered = coverage(link, strip);
    let colors = entryColors(link, strip);
    let weight = absorb(&row0, covered[0], colors[3]) + absorb(&row1, covered[1], colors[3]) +
      absorb(&row2, covered[2], colors[3]) + absorb(&row3, covered[3], colors[3]);
    sum += scaled(colors, weight);
    continuing {
      link = cells[link & LINK_CELL].next;
      break if link == LIST_END || all(sum[3] > vec4f(1.0 - DARK));
    }
  }
  return sum;
}

fn store(at: vec2i, color: vec4f) {
  if (all(at >= batch.area.xy) && all(at < batch.area.zw)) {
    // Flash truncates. The slack keeps rounding error from costing an exact colour a level.
    textureStore(picture, at - batch.origin, floor(color * 255.0 + 0.002) / 255.0);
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
  let tile = tiles[index >> 4u];
  let inTile = vec2u(carried(index, 8u) & 4u, index & 7u);
  let at = tile.corner + vec2i(inTile);
  let strip = Strip(
    inTile.y * 4u,
    vec4u(1u, 2u, 4u, 8u) * (1u << (inTile.y * 4u)),
    inTile.x * 4u,
    f32(at.x) + vec4f(0.0, 1.0, 2.0, 3.0),
    f32(at.y),
  );

  var sum = Colors();
  if (QUEUE == SAMPLED_STRIPS) {
    sum = paintBySamples(tile.head, strip);
  } else if (QUEUE != FLAT_TILES) {
    let painted = paintByMasks(tile.head, strip);
    sum = painted.colors;
    if (HAS_TRANSLUCENCY && !painted.isExact) {
      enqueue(SAMPLED_STRIPS, index, 64u);
    }
  }
  let pixels = transpose(sum + scaled(spread(tile.backdrop), 1.0 - sum[3]));
  store(at, pixels[0]);
  store(at + vec2i(1, 0), pixels[1]);
  store(at + vec2i(2, 0), pixels[2]);
  store(at + vec2i(3, 0), pixels[3]);
}
