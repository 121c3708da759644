// Links the cells that show in each screen tile into a list, front to back, and queues the tile
// for the cheapest painter that can do it. There is a thread for each tile.
//
// The CPU has sorted the draws into bins of 4×4 tiles.

// The entries at `batch.jobs[BINS]` are no draws: the `reach` of each says where a bin starts.
@group(0) @binding(1) var<storage> table: array<BinEntry>;
@group(0) @binding(4) var<storage, read_write> cells: array<Cell>;
@group(0) @binding(6) var<storage, read_write> tiles: array<Tile>;

@compute @workgroup_size(WORKGROUP_SIZE)
fn bins(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  let bin = index / TILES_PER_BIN;
  let inBin = vec2u(index, index >> BIN_SHIFT) & vec2u(BIN_TILES - 1u);
  let binRow = bin / batch.binCounts.x;
  let binCorner = vec2u(bin - binRow * batch.binCounts.x, binRow) * BIN_TILES;
  let corner = (batch.firstTile + binCorner + inBin) * TILE_PIXELS;
  if (any(vec2i(corner) >= batch.area.zw)) {
    return;
  }
  let tileBit = 1u << (index % TILES_PER_BIN);
  let end = table[batch.jobs[BINS].start + bin + 1u].reach;
  var next = table[batch.jobs[BINS].start + bin].reach;

  var head = LIST_END;
  var tail = LIST_END;
  // Solid colours that fill the tile, with only such colours behind them, need not be listed.
  var lastNeeded = LIST_END;
  var backdrop = vec4f(0.0);
  var queue = batch.flatQueue;
  loop {
    var link = 0u;
    var state = 0u;
    loop {
      let entry = &table[next];
      let reach = (*entry).reach;
      if (next < end && (reach & tileBit) != 0u) {
        link = (*entry).link + inBin.y * (reach >> 16u) + inBin.x;
        state = cells[link & LINK_CELL].state;
      }
      continuing {
        next++;
        break if state != 0u || next >= end;
      }
    }
    if (state == 0u) {
      break;
    }

    let paint = table[next - 1u].paint;
    let cell = link & LINK_CELL;
    link |= select(0u, LINK_FULL, state >= FULL);
    cells[cell].paint = paint;
    if (tail == LIST_END) {
      head = link;
    } else {
      cells[tail].next = link;
    }
    tail = cell;

    if ((link & (LINK_FULL | TEXTURED)) == LINK_FULL) {
      let color = premultiplied(paint);
      backdrop += vec4f(color.rgb, color.a * hiding(link)) * (1.0 - backdrop.a);
    } else {
      backdrop = vec4f(0.0);
      lastNeeded = cell;
      queue = max(queue, select(SOLID_TILES, TEXTURED_TILES, (link & TEXTURED) != 0u));
    }
    continuing {
      break if (link & (LINK_FULL | OPAQUE)) == (LINK_FULL | OPAQUE);
    }
  }

  if (head == LIST_END && batch.paintsEmpty == 0u) {
    return;
  }
  if (lastNeeded == LIST_END) {
    head = LIST_END;
  } else {
    cells[lastNeeded].next = LIST_END;
  }
  tiles[queue * batch.tileCount + enqueue(queue, WORKGROUP_SIZE / STRIPS_PER_TILE)] =
    Tile(backdrop + batch.background * (1.0 - backdrop.a), corner.x | (corner.y << 16u), head);
}
