// What both stages that cover strokes share. Each says whether it MARKS_FULL_CELLS.

fn pixelCentre(p: vec2f) -> vec2f {
  return floor((p + NUDGE) * 0.25) * 4.0 + 2.0;
}

// Where a stroke passes a point. Flash centres straight, axis-aligned thin lines on pixels.
fn snapped(draw: Draw, point: Point) -> vec2f {
  let p = transformed(draw.matrix, point.x, point.y);
  let marks = select(0u, point.marks, (draw.flags & SNAPPED) != 0u);
  let edges = vec2u(ON_VERTICAL_EDGE, ON_HORIZONTAL_EDGE);
  let movedBy = select(edges, edges.yx, (draw.flags & QUARTER_TURNED) != 0u);
  return select(p, pixelCentre(p), (vec2u(marks) & movedBy) != vec2u(0u));
}

// Covers the columns from `start` up to `end` in one row, counted from the grid's corner.
fn coverSpan(grid: Grid, row: u32, start: u32, end: u32) {
  if (start >= end) {
    return;
  }
  let rowCell = grid.firstCell + (row >> 5u) * grid.columns;
  let lastCell = rowCell + ((end - 1u) >> 5u);
  let lastBits = ~(~1u << ((end - 1u) & 31u));
  var cell = rowCell + (start >> 5u);
  var bits = ~0u << (start & 31u);
  loop {
    atomicOr(&samples[cell * TILE_SAMPLES + (row & 31u)], select(bits, bits & lastBits, cell == lastCell));
    if (MARKS_FULL_CELLS) {
      atomicOr(&cells[cell].state, PARTIAL);
    } else {
      atomicStore(&cells[cell].state, PARTIAL);
    }
    continuing {
      cell++;
      bits = ~0u;
      break if cell > lastCell;
    }
  }
}
