// Expands and bins the draws of a crowded picture, so that the CPU writes one record for each.
//
// Binning has to keep the draws in order. A box meets a bin just where it meets both the bin's row
// and its column, so each row and each column has a set of the instances that meet it, a bit for
// each. A bin then finds its own, in order, in the intersection of two sets.

// The fill of an instance, or its stroke.
struct Part {
  // That of its first cell, or NO_PART.
  link: u32,
  paint: u32,
  firstJob: u32,
}

const NO_PART = 0xffffffffu;

struct Instance {
  draw: u32,
  // Pairs, in tiles, as in `Block`.
  corner: u32,
  size: u32,
  // Its polyline, and the runs to cut it into. With none, the CPU has written its jobs.
  first: u32,
  last: u32,
  runCount: u32,
  fill: Part,
  stroke: Part,
  layer: u32,
  // It has two entries for each bin that it meets, row by row.
  firstEntry: u32,
  // The CPU has binned the other draws. Its entries from this one on are in front.
  laterEntry: u32,
}

// The picture, and where its bins and sets are.
struct Crowd {
  // A pair: its first tile.
  corner: u32,
  firstBin: u32,
  columns: u32,
  rows: u32,
  wordsPerSet: u32,
  // Where the instances' entries start, after the CPU's.
  firstEntry: u32,
}

@group(0) @binding(0) var<uniform> crowd: Crowd;
@group(0) @binding(1) var<storage> instances: array<Instance>;
// Those of the columns, and then those of the rows.
@group(0) @binding(2) var<storage, read_write> sets: array<atomic<u32>>;
@group(0) @binding(3) var<storage, read_write> bins: array<Bin>;
@group(0) @binding(4) var<storage, read_write> entries: array<BinEntry>;
@group(0) @binding(5) var<storage, read_write> fillJobs: array<SegmentJob>;
@group(0) @binding(6) var<storage, read_write> strokeJobs: array<SegmentJob>;
@group(0) @binding(7) var<storage, read_write> rowJobs: array<FillJob>;

// Its first and last tile, counted from the picture's.
fn tilesOf(corner: u32, size: u32) -> vec4u {
  let first = unpair(corner - crowd.corner);
  return vec4u(first, first + unpair(size) - 1u);
}

// Along one axis: one for each tile of a bin that is from the first to the last of a box.
fn tilesWithin(bin: u32, box: vec2u) -> vec4u {
  let tiles = vec4i(bin * BIN_TILES + vec4u(0u, 1u, 2u, 3u));
  return vec4u((tiles >= vec4i(box.xxxx)) & (tiles <= vec4i(box.yyyy)));
}

fn addJobs(instance: Instance, index: u32) {
  let size = unpair(instance.size);
  let fillCell = instance.fill.link & LINK_CELL;
  let segments = instance.last - instance.first;
  // Even runs keep neighbouring threads equally busy.
  for (var run = 0u; run < instance.runCount; run++) {
    let ends = instance.first + vec2u(run, run + 1u) * segments / instance.runCount;
    var job = SegmentJob(instance.draw, ends.x, ends.y, Block(instance.corner, instance.size, fillCell));
    if (instance.fill.link != NO_PART) {
      fillJobs[instance.fill.firstJob + run] = job;
    }
    job.block.firstCell = instance.stroke.link & LINK_CELL;
    if (instance.stroke.link != NO_PART) {
      strokeJobs[instance.stroke.firstJob + run] = job;
    }
  }
  let hasRows = (instance.fill.link != NO_PART) & (instance.runCount != 0u);
  rowJobs[index] = FillJob(fillCell, fillCell + select(0u, size.x * size.y, hasRows), size.x);
}

// A thread for each instance.
@compute @workgroup_size(WORKGROUP_SIZE)
fn expand(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index >= arrayLength(&instances)) {
    return;
  }
  let instance = instances[index];
  addJobs(instance, index);

  let tiles = tilesOf(instance.corner, instance.size);
  let stride = instance.size & 0xffffu;
  let fill = instance.fill;
  let stroke = instance.stroke;
  let word = index >> 5u;
  let bit = 1u << (index & 31u);
  let firstBin = tiles.xy >> vec2u(BIN_SHIFT);
  let lastBin = tiles.zw >> vec2u(BIN_SHIFT);
  var bin = firstBin;
  var entry = crowd.firstEntry + instance.firstEntry;
  loop {
    let columnBits = dot(tilesWithin(bin.x, tiles.xz), vec4u(1u, 2u, 4u, 8u));
    let rowBits = dot(tilesWithin(bin.y, tiles.yw), vec4u(1u, 0x10u, 0x100u, 0x1000u));
    let reach = stride | (rowBits * columnBits * 0x10000u);
    let cells = dot(bin * BIN_TILES - tiles.xy, vec2u(1u, stride));
    if (fill.link != NO_PART) {
      entries[entry] = BinEntry(reach, fill.link + cells, fill.paint, instance.layer, 0u);
    }
    if (stroke.link != NO_PART) {
      entries[entry + 1u] = BinEntry(reach, stroke.link + cells, stroke.paint, instance.layer, entry);
    }
    if (bin.y == firstBin.y) {
      atomicOr(&sets[bin.x * crowd.wordsPerSet + word], bit);
    }
    if (bin.x == firstBin.x) {
      atomicOr(&sets[(crowd.columns + bin.y) * crowd.wordsPerSet + word], bit);
    }
    continuing {
      let isLast = all(bin == lastBin);
      bin = select(bin + vec2u(1u, 0u), vec2u(firstBin.x, bin.y + 1u), bin.x == lastBin.x);
      entry += 2u;
      break if isLast;
    }
  }
}

// A bin's chain as it is put together, from the front. What is `left` of the CPU's comes after it.
struct Chain {
  head: u32,
  tail: u32,
  left: u32,
}

fn extend(chain: ptr<function, Chain>, first: u32, last: u32) {
  if ((*chain).tail != 0u) {
    entries[(*chain).tail].next = first;
  }
  (*chain).head = select((*chain).head, first, (*chain).tail == 0u);
  (*chain).tail = last;
}

fn merge(chain: ptr<function, Chain>, index: u32, bin: vec2u) {
  let instance = &instances[index];
  let later = (*instance).laterEntry;
  while ((*chain).left >= later) {
    extend(chain, (*chain).left, (*chain).left);
    (*chain).left = entries[(*chain).left].next;
  }
  let box = tilesOf((*instance).corner, (*instance).size) >> vec4u(BIN_SHIFT);
  let place = (bin.y - box.y) * (box.z - box.x + 1u) + bin.x - box.x;
  let entry = crowd.firstEntry + (*instance).firstEntry + 2u * place;
  let front = entry + u32((*instance).stroke.link != NO_PART);
  extend(chain, front, entry + u32((*instance).fill.link == NO_PART));
}

// A thread for each bin. It merges its instances into the chain that the CPU gave it.
@compute @workgroup_size(WORKGROUP_SIZE)
fn link(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  let bin = vec2u(index % crowd.columns, index / crowd.columns);
  if (bin.y >= crowd.rows) {
    return;
  }
  let starts = vec2u(bin.x, crowd.columns + bin.y) * crowd.wordsPerSet;
  var chain = Chain(0u, 0u, bins[crowd.firstBin + index].head);
  var word = crowd.wordsPerSet;
  var members = 0u;
  loop {
    while ((members == 0u) & (word != 0u)) {
      word--;
      members = atomicLoad(&sets[starts.x + word]) & atomicLoad(&sets[starts.y + word]);
    }
    if (members == 0u) {
      break;
    }
    let bit = firstLeadingBit(members);
    members ^= 1u << bit;
    merge(&chain, word * 32u + bit, bin);
  }
  extend(&chain, chain.left, 0u);
  bins[crowd.firstBin + index].head = chain.head;
}
