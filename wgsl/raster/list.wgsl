// Links the cells that show in each screen tile into a list, front to back, and queues the tile
// for the cheapest painter that can do it. There is a thread for each tile.
//
// The CPU has sorted the draws into bins of 4×4 tiles. `batch.bins` has the offsets in `table` of
// each bin's entries, which are three words:
//   - a bit for each tile of the bin that is in the draw's box, and above them its width in cells
//   - the cell that the bin's first tile would have
//   - the draw

@group(0) @binding(1) var<storage> table: array<u32>;
@group(0) @binding(2) var<storage> draws: array<Draw>;
@group(0) @binding(4) var<storage, read_write> cells: array<Cell>;
@group(0) @binding(6) var<storage, read_write> tiles: array<Tile>;

@compute @workgroup_size(64)
fn bins(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  let bin = index >> 4u;
  let inBin = vec2u(index, index >> 2u) & vec2u(3u);
  let binCorner = vec2u(bin % batch.binCounts.x, bin / batch.binCounts.x) * 4u;
  let corner = vec2i((batch.firstTile + binCorner + inBin) * 8u);
  if (any(corner >= batch.area.zw)) {
    return;
  }
  let tileBit = 1u << (index & 15u);
  let end = table[batch.bins.start + bin + 1u];
  var entry = table[batch.bins.start + bin];

  var head = LIST_END;
  var tail = LIST_END;
  // Solid colours that fill the tile, with only such colours behind them, need not be listed.
  var lastNeeded = LIST_END;
  var backdrop = vec4f(0.0);
  var queue = FLAT_TILES;
  loop {
    var cell = 0u;
    var state = 0u;
    loop {
      let reach = table[entry];
      if (entry < end && (reach & tileBit) != 0u) {
        cell = table[entry + 1u] + inBin.y * (reach >> 16u) + inBin.x;
        state = cells[cell].state;
      }
      continuing {
        entry += 3u;
        break if state != 0u || entry >= end;
      }
    }
    if (state == 0u) {
      break;
    }

    let draw = table[entry - 1u];
    let flags = draws[draw].flags;
    let paint = draws[draw].paint;
    let isFull = state >= FULL;
    let isTextured = (flags & TEXTURED) != 0u;
    let isOpaque = (flags & OPAQUE) != 0u;
    let link = cell | select(0u, LINK_FULL, isFull) | select(0u, LINK_OPAQUE, isOpaque) |
      select(0u, LINK_TEXTURED, isTextured) | (carried(flags, ADDITIVE) & LINK_ADDITIVE);
    cells[cell].paint = paint;
    if (tail == LIST_END) {
      head = link;
    } else {
      cells[tail].next = link;
    }
    tail = cell;

    if (isFull && !isTextured) {
      let color = premultiplied(paint);
      backdrop += vec4f(color.rgb, color.a * hiding(link)) * (1.0 - backdrop.a);
    } else {
      backdrop = vec4f(0.0);
      lastNeeded = cell;
      queue = max(queue, select(SOLID_TILES, TEXTURED_TILES, isTextured));
    }
    continuing {
      break if isFull && isOpaque;
    }
  }

  if (head == LIST_END && batch.backdropStride != 0u) {
    return;
  }
  if (lastNeeded != LIST_END) {
    cells[lastNeeded].next = LIST_END;
  }
  tiles[index] = Tile(backdrop + batch.background * (1.0 - backdrop.a), corner, head);
  enqueue(queue, index, 64u / STRIPS_PER_TILE);
}
