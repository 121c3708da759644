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

fn routeOf(kind: u32) -> u32 {
  return (batch.routes >> (4u * kind)) & 15u;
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
  let basePaint = select(NO_PAINT, bin.basePaint, (bin.based & tileBit) != 0u);
  var next = bin.head;

  // The layer in hand: its first link and its last cell.
  var layer = NO_LAYER;
  var head = LIST_END;
  var tail = LIST_END;
  // The first link of the layers in front of it.
  var front = LIST_END;
  // The last blended layer to hide the rest of itself, and the last plain one with an opaque entry.
  var filledLayer = NO_LAYER;
  var coveringLayer = NO_LAYER;
  // Solid colours that fill the tile, with only such colours behind them, need not be listed. Nor
  // need the base image.
  var isBased = false;
  var lastNeeded = LIST_END;
  var backdrop = vec4f(0.0);
  var kind = FLAT_TILES;
  loop {
    var link = 0u;
    var state = 0u;
    var found = next;
    loop {
      var reach = 0u;
      // Most entries of a sparse draw are for other tiles, so they are passed over quickly.
      loop {
        found = next;
        let entry = &entries[next];
        reach = (*entry).reach;
        next = (*entry).next;
        continuing {
          break if ((reach & tileBit) != 0u) | (next == 0u);
        }
      }
      let entry = &entries[found];
      if (((reach & tileBit) != 0u) & !(HAS_LAYERS && (*entry).layer == filledLayer)) {
        link = (*entry).link + inBin.y * (reach & 0xffffu) + inBin.x;
        link += batch.cellCount & carried(link, LINK_FULL);
        state = select(cells[link & LINK_CELL].state, FULL, (link & LINK_FULL) != 0u);
      }
      continuing {
        break if (state != 0u) | (next == 0u);
      }
    }
    if (state == 0u) {
      break;
    }

    let paint = entries[found].paint;
    let cell = link & LINK_CELL;
    link |= select(0u, LINK_FULL, state >= FULL);
    var isLast = (link & (LINK_FULL | OPAQUE)) == (LINK_FULL | OPAQUE);
    cells[cell].paint = paint;
    if (HAS_LAYERS) {
      let own = entries[found].layer;
      cells[cell].state = own;
      if (own != layer && tail != LIST_END) {
        cells[tail].next = front;
        front = head | LINK_NEW_LAYER;
        tail = LIST_END;
        lastNeeded = LIST_END;
        backdrop = vec4f(0.0);
        isBased = false;
        link |= select(0u, LINK_RESUMED, own == coveringLayer);
      }
      layer = own;
      let isPlain = (own & LAYER_MODE) == PLAIN;
      coveringLayer = select(coveringLayer, own, isPlain && (link & OPAQUE) != 0u);
      filledLayer = select(filledLayer, own, isLast);
      isLast &= isPlain;
    }
    if (tail == LIST_END) {
      head = link;
    } else {
      cells[tail].next = link;
    }

    let fills = link & (LINK_FULL | TEXTURED);
    if (fills == LINK_FULL) {
      let color = premultiplied(paint);
      backdrop += vec4f(color.rgb, color.a * hiding(link)) * (1.0 - backdrop.a);
    } else {
      let isBase = (fills == (LINK_FULL | TEXTURED)) & (paint == basePaint);
      let isTextured = (((link & TEXTURED) != 0u) & !isBase) | isBased;
      backdrop = vec4f(0.0);
      lastNeeded = select(cell, tail, isBase);
      kind = max(kind, select(select(SOLID_TILES, TEXTURED_TILES, isTextured), FLAT_TILES, lastNeeded == LIST_END));
      isBased = isBase;
    }
    tail = cell;
    continuing {
      break if isLast;
    }
  }

  let isCopied = (bin.based & (tileBit | 1u)) == (tileBit | 1u);
  if (head == LIST_END && batch.paintsEmpty == 0u && !isCopied) {
    return;
  }
  if (HAS_LAYERS && head != LIST_END) {
    let isBlended = (layer & LAYER_MODE) != PLAIN;
    kind = select(kind, LAYERED_TILES, isBlended || front != LIST_END);
    if (isBlended) {
      lastNeeded = tail;
      backdrop = vec4f(0.0);
    }
  }
  if (lastNeeded == LIST_END) {
    head = front;
  } else {
    cells[lastNeeded].next = front;
  }
  if (isCopied & isBased & (head == LIST_END)) {
    return;
  }
  var queue = routeOf(kind);
  const image = LINK_FULL | TEXTURED;
  if ((head & image) == image && cells[head & LINK_CELL].next == LIST_END) {
    // Its painter takes a flat colour behind the image, or the target's pixels, but not a mixture.
    let isMixed = batch.backdropStride != 0u && backdrop.a != 1.0 && any(backdrop != vec4f(0.0));
    queue = select(queue, IMAGE_TILES, routeOf(IMAGE_TILES) == IMAGE_TILES && !isMixed);
  }
  let threads = select(
    select(STRIPS_PER_TILE, TILE_PIXELS, queue == SOLID_TILES), STRIPS_PER_ROW,
    (queue == IMAGE_TILES) | (queue == FLAT_TILES),
  );
  let corner = bin.corner + (inBin.x + inBin.y * 0x10000u) * TILE_PIXELS + select(0u, IS_BASED, isBased);
  tiles[queue * batch.tileCount + enqueue(queue, threads)] = Tile(
    backdrop + batch.background * (1.0 - backdrop.a), head, corner, bin.offset,
    bounds.x | (bounds.y << 8u) | ((layer >> PICTURE_SHIFT) << 16u),
  );
}
