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

// What a stroke covers of four rows: the columns from `start` up to `end`.
struct Spans {
  start: vec4i,
  end: vec4i,
}

// Beyond any grid.
const NO_COLUMN = 0x100000;

// The spans between two sides, in those rows that `count`.
fn spansBetween(grid: Grid, left: vec4f, right: vec4f, count: vec4<bool>) -> Spans {
  let start = columnsAt(grid, left);
  let end = columnsAt(grid, right);
  let isCovered = count & (start < end);
  return Spans(select(vec4i(NO_COLUMN), start, isCovered), select(vec4i(0), end, isCovered));
}

// Covers the spans in the row of pixels at y, but for the cells from one column up to another.
fn coverSpans(grid: Grid, y: f32, spans: Spans, skipped: vec2i) {
  let row = rowOf(grid, y);
  let startBits = vec4u(~0u) << (vec4u(spans.start) & vec4u(31u));
  let endBits = ~(vec4u(~0u) << (vec4u(spans.end) & vec4u(31u)));
  let startCells = spans.start & vec4i(~31);
  let endCells = spans.end & vec4i(~31);
  let end = max(max(spans.end.x, spans.end.y), max(spans.end.z, spans.end.w));
  var x = min(min(startCells.x, startCells.y), min(startCells.z, startCells.w));
  loop {
    if (MARKS_FULL_CELLS) {
      x = select(x, skipped.y, x == skipped.x);
    }
    let here = vec4i(x);
    let after = select(select(vec4u(0u), startBits, here == startCells), vec4u(~0u), here > startCells);
    let before = select(select(vec4u(0u), endBits, here == endCells), vec4u(~0u), here < endCells);
    let bits = after & before;
    if ((bits.x | bits.y | bits.z | bits.w) != 0u) {
      let cell = row.firstCell + cellAt(x);
      let words = &samples[cell * TILE_PIXELS + row.inCell];
      if (bits.x != 0u) { atomicOr(&(*words)[0], bits.x); }
      if (bits.y != 0u) { atomicOr(&(*words)[1], bits.y); }
      if (bits.z != 0u) { atomicOr(&(*words)[2], bits.z); }
      if (bits.w != 0u) { atomicOr(&(*words)[3], bits.w); }
      if (MARKS_FULL_CELLS) {
        atomicOr(&cells[cell].state, PARTIAL);
      } else {
        atomicStore(&cells[cell].state, PARTIAL);
      }
    }
    continuing {
      x += 32;
      break if x >= end;
    }
  }
}
