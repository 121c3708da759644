// Links the cells that show in each tile into a list, and queues the tile for the cheapest painter
// that can do it. There is a thread for each tile.
//
// A list has its layers back to front, and the entries of each layer front to back.

override HAS_LAYERS: bool;

const NO_LAYER = 0xffffffffu;
const NO_PAINT = 0xffffffffu;

@group(0) @binding(2) var<storage, read_write> cells: array<Cell>;
@group(0) @binding(4) var<storage, read_write> tiles: array<Tile>;
@group(1) @binding(0) var<storage> jobs: array<Bin>;
@group(1) @binding(1) var<storage> entries: array<BinEntry>;

// A list as it is put together, from the front.
struct List {
  // The layer in hand: its first link and its last cell.
  layer: u32,
  head: u32,
  tail: u32,
  // The first link of the layers in front of it.
  front: u32,
  // The last blended layer to hide the rest of itself, and the last plain one with an opaque entry.
  filledLayer: u32,
  coveringLayer: u32,
  // Solid colours that fill the tile, with only such colours behind them, need not be listed. Nor
  // need the base image.
  lastNeeded: u32,
  backdrop: vec4f,
  isBased: bool,
  kind: u32,
}

// Takes up the layer of a cell, and returns the cell's link.
fn enterLayer(list: ptr<function, List>, layer: u32, link: u32) -> u32 {
  var flags = 0u;
  cells[link & LINK_CELL].state = layer;
  if ((layer != (*list).layer) & ((*list).tail != LIST_END)) {
    cells[(*list).tail].next = (*list).front;
    (*list).front = (*list).head | LINK_NEW_LAYER;
    (*list).tail = LIST_END;
    (*list).lastNeeded = LIST_END;
    (*list).backdrop = vec4f(0.0);
    (*list).isBased = false;
    flags = select(0u, LINK_RESUMED, layer == (*list).coveringLayer);
  }
  (*list).layer = layer;
  let covers = ((layer & LAYER_MODE) == PLAIN) & ((link & OPAQUE) != 0u);
  (*list).coveringLayer = select((*list).coveringLayer, layer, covers);
  (*list).filledLayer = select((*list).filledLayer, layer, hidesAll(link));
  return link | flags;
}

fn hidesAll(link: u32) -> bool {
  return (link & (LINK_FULL | OPAQUE)) == (LINK_FULL | OPAQUE);
}

fn append(list: ptr<function, List>, link: u32, paint: u32, basePaint: u32) {
  let cell = link & LINK_CELL;
  let tail = (*list).tail;
  cells[cell].paint = paint;
  if (tail != LIST_END) {
    cells[tail].next = link;
  }
  (*list).head = select((*list).head, link, tail == LIST_END);
  (*list).tail = cell;

  let kind = link & (LINK_FULL | TEXTURED);
  let isFolded = kind == LINK_FULL;
  let isBase = (kind == (LINK_FULL | TEXTURED)) & (paint == basePaint);
  let color = premultiplied(paint);
  let folded = (*list).backdrop + vec4f(color.rgb, color.a * hiding(link)) * (1.0 - (*list).backdrop.a);
  (*list).backdrop = folded * select(0.0, 1.0, isFolded);
  (*list).lastNeeded = select(select(cell, tail, isBase), (*list).lastNeeded, isFolded);
  // A base with more behind it is listed after all.
  let isTextured = !isFolded & ((((link & TEXTURED) != 0u) & !isBase) | (*list).isBased);
  (*list).kind |= select(0u, TEXTURED_TILES, isTextured);
  (*list).isBased = isBase | (isFolded & (*list).isBased);
}

fn routeOf(kind: u32) -> u32 {
  return (batch.routes >> (4u * kind)) & 15u;
}

// The queue for a list that has been ended.
fn queueOf(list: List) -> u32 {
  let isBlended = HAS_LAYERS && (list.layer & LAYER_MODE) != PLAIN;
  var kind = select(max(list.kind, SOLID_TILES), LAYERED_TILES, isBlended | (list.front != LIST_END));
  kind = select(kind, FLAT_TILES, list.head == LIST_END);
  const image = LINK_FULL | TEXTURED;
  let isImage = (list.head & image) == image && cells[list.head & LINK_CELL].next == LIST_END;
  // Its painter takes a flat colour behind the image, or the target's pixels, but not a mixture.
  let isMixed = (batch.backdropStride != 0u) & (list.backdrop.a != 1.0) & any(list.backdrop != vec4f(0.0));
  return select(routeOf(kind), IMAGE_TILES, isImage & !isMixed & (routeOf(IMAGE_TILES) == IMAGE_TILES));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn bins(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  let binIndex = index >> (2u * BIN_SHIFT);
  if (binIndex >= arrayLength(&jobs)) {
    return;
  }
  let bin = jobs[binIndex];
  let inBin = vec2u(index, index >> BIN_SHIFT) & vec2u(BIN_TILES - 1u);
  let bounds = (vec2u(bin.columns, bin.rows) >> (inBin * TILE_PIXELS)) & vec2u(0xffu);
  if (any(bounds == vec2u(0u))) {
    return;
  }
  let tileBit = 0x10000u << (index & (TILES_PER_BIN - 1u));
  let rowBits = 0xf0000u << (inBin.y * BIN_TILES);
  let basePaint = select(NO_PAINT, bin.basePaint, (bin.based & tileBit) != 0u);

  var list = List(NO_LAYER, LIST_END, LIST_END, LIST_END, NO_LAYER, NO_LAYER, LIST_END, vec4f(), false, 0u);
  var next = bin.head;
  loop {
    // Most entries are for other rows. The threads of a row stop together, and so stay in step.
    var found = next;
    var reach = 0u;
    loop {
      found = next;
      let entry = &entries[next];
      reach = (*entry).reach;
      next = (*entry).next;
      continuing {
        break if ((reach & rowBits) != 0u) | (next == 0u);
      }
    }
    let entry = &entries[found];
    var link = (*entry).link + inBin.y * (reach & 0xffffu) + inBin.x;
    link += batch.cellCount & carried(link, LINK_FULL);
    var state = 0u;
    if (((reach & tileBit) != 0u) & !(HAS_LAYERS && (*entry).layer == list.filledLayer)) {
      state = cells[link & LINK_CELL].state | (FULL & carried(link, LINK_FULL));
    }
    if (state != 0u) {
      link |= LINK_FULL & carried(state, FULL);
      if (HAS_LAYERS) {
        link = enterLayer(&list, (*entry).layer, link);
      }
      append(&list, link, (*entry).paint, basePaint);
    }
    continuing {
      let isPlain = !HAS_LAYERS || (list.layer & LAYER_MODE) == PLAIN;
      break if (next == 0u) | ((state != 0u) & hidesAll(link) & isPlain);
    }
  }

  let isCopied = (bin.based & (tileBit | 1u)) == (tileBit | 1u);
  if (list.head == LIST_END && batch.paintsEmpty == 0u && !isCopied) {
    return;
  }
  if (HAS_LAYERS && list.head != LIST_END && (list.layer & LAYER_MODE) != PLAIN) {
    list.lastNeeded = list.tail;
    list.backdrop = vec4f(0.0);
  }
  if (list.lastNeeded == LIST_END) {
    list.head = list.front;
  } else {
    cells[list.lastNeeded].next = list.front;
  }
  if (isCopied & list.isBased & (list.head == LIST_END)) {
    return;
  }
  let queue = queueOf(list);
  let threads = select(
    select(STRIPS_PER_TILE, TILE_PIXELS, queue == SOLID_TILES), STRIPS_PER_ROW,
    (queue == IMAGE_TILES) | (queue == FLAT_TILES),
  );
  let corner = bin.corner + (inBin.x + inBin.y * 0x10000u) * TILE_PIXELS + select(0u, IS_BASED, list.isBased);
  tiles[queue * batch.tileCount + enqueue(queue, threads)] = Tile(
    list.backdrop + batch.background * (1.0 - list.backdrop.a), list.head, corner, bin.offset,
    bounds.x | (bounds.y << 8u) | ((list.layer >> PICTURE_SHIFT) << 16u),
  );
}
