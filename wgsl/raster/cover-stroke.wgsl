// Covers any stroke, as convex pieces: a rectangle for each segment, a wedge for each joint, and
// the caps.

@group(1) @binding(0) var<storage> jobs: array<StrokeJob>;

// The points p, relative to `centre`, that are within `radius` of it, and for each of the five
// sides have dot(p, side.xy) <= side.z.
struct Piece {
  centre: vec2f,
  radius: f32,
  sides: array<vec3f, 5>,
  // Bounds on p.y.
  top: f32,
  bottom: f32,
}

const MARKS_FULL_CELLS = true;

const UNBOUNDED = 1e12;
const NO_SIDE = vec3f(1.0, 0.0, UNBOUNDED);
// Rectangles reach this far into their joints, so that rounding leaves no crack between them.
const OVERLAP = 1.0 / 256.0;
// A segment shorter than this has no direction to speak of.
const SHORTEST = 1.0 / 512.0;

// The left and right ends of four rows.
alias Ends = mat2x4f;

fn narrowed(ends: Ends, side: vec3f, y: vec4f) -> Ends {
  let facesLeft = side.x < 0.0;
  let x = (side.z - side.y * y) / select(greater(side.x, 1e-9), lesser(side.x, -1e-9), facesLeft);
  return Ends(
    select(ends[0], x, vec4(facesLeft) & (x > ends[0])),
    select(ends[1], x, vec4(!facesLeft) & (x < ends[1])),
  );
}

fn spansAt(grid: Grid, piece: Piece, rows: vec4f, count: vec4<bool>) -> Spans {
  let y = rows + NUDGE - piece.centre.y;
  let reach = sqrt(greater4((piece.radius - y) * (piece.radius + y), vec4f(0.0)));
  var ends = narrowed(narrowed(Ends(-reach, reach), piece.sides[0], y), piece.sides[1], y);
  ends = narrowed(narrowed(narrowed(ends, piece.sides[2], y), piece.sides[3], y), piece.sides[4], y);
  return spansBetween(grid, ends[0] + piece.centre.x, ends[1] + piece.centre.x, count);
}

fn coverPiece(grid: Grid, piece: Piece) {
  let firstRow = rowAt(grid, piece.centre.y + piece.top);
  let endRow = rowAt(grid, piece.centre.y + piece.bottom);
  var y = pixelTop(firstRow);
  loop {
    let top = floor(y * (1.0 / 32.0)) * 32.0;
    let endOfCells = lesser(top + 32.0, endRow);

    // A convex piece that spans a cell's first and last row fills it. Marking such cells whole
    // keeps the work for a wide stroke in proportion to its outline.
    let isTall = (top >= firstRow) & (top + 32.0 <= endRow);
    let outer = spansAt(grid, piece, top + vec4f(0.0, 31.0, 0.0, 31.0), vec4(isTall));
    let full = vec2i(max(outer.start.x, outer.start.y) + 31, min(outer.end.x, outer.end.y)) & vec2i(~31);
    for (var x = full.x; x < full.y; x += 32) {
      atomicOr(&cells[rowOf(grid, y).firstCell + cellAt(x)].state, FULL);
    }

    loop {
      let rows = y + ROWS;
      let count = (rows >= vec4f(firstRow)) & (rows < vec4f(endRow));
      coverSpans(grid, y, spansAt(grid, piece, rows, count), vec2i(full.x, max(full.x, full.y)));
      continuing {
        y += f32(SAMPLES_ACROSS);
        break if y >= endOfCells;
      }
    }
    continuing {
      break if y >= endRow;
    }
  }
}

// The stretch from `start` to `end` of a straight stroke that passes `centre` going `along`.
fn bar(centre: vec2f, along: vec2f, start: f32, end: f32, radius: f32) -> Piece {
  let across = vec2f(along.y, -along.x);
  let ends = along.y * vec2f(start, end);
  let margin = radius * abs(along.x);
  let sides = array(
    vec3f(-along, -start), vec3f(along, end), vec3f(across, radius), vec3f(-across, radius), NO_SIDE,
  );
  return Piece(centre, UNBOUNDED, sides, min(ends.x, ends.y) - margin, max(ends.x, ends.y) + margin);
}

// The wedge that opens on the outside of a turn.
fn joint(draw: Draw, centre: vec2f, before: vec2f, after: vec2f, isRound: bool) -> Piece {
  let radius = draw.radius;
  let side = select(-1.0, 1.0, before.x * after.y > before.y * after.x);
  let outBefore = side * vec2f(before.y, -before.x);
  let outAfter = side * vec2f(after.y, -after.x);
  let outward = normalize(outBefore + outAfter + before - after);
  let cosHalfTurn = dot(outward, outBefore);

  // A miter that is too long is cut off square; a bevel is the same cut at the corners.
  let straightCut = select(cosHalfTurn, draw.miterLimit, (draw.flags & MITER_JOINTS) != 0u);
  let cut = radius * select(straightCut, 1.0, isRound);
  let sides = array(
    vec3f(-before, 0.0), vec3f(after, 0.0),
    vec3f(outBefore, radius), vec3f(outAfter, radius), vec3f(outward, cut),
  );

  let overhang = min(radius * dot(outward, before) / max(cosHalfTurn, 1e-6), cut + radius);
  let corners = radius * vec2f(outBefore.y, outAfter.y);
  let tips = corners + overhang * vec2f(before.y, -after.y);
  let highest = min(corners, tips);
  let lowest = max(corners, tips);
  let top = min(0.0, min(highest.x, highest.y));
  let bottom = max(0.0, max(lowest.x, lowest.y));
  return Piece(centre, select(UNBOUNDED, radius, isRound), sides, top, bottom);
}

fn cap(draw: Draw, centre: vec2f, outward: vec2f) -> Piece {
  let overhang = select(0.0, draw.radius, (draw.flags & (ROUND_CAPS | SQUARE_CAPS)) != 0u);
  var piece = bar(centre, outward, -OVERLAP, overhang, draw.radius);
  piece.radius = select(UNBOUNDED, draw.radius, (draw.flags & ROUND_CAPS) != 0u);
  return piece;
}

fn hintShift(draw: Draw, anchor: u32) -> vec2f {
  let p = transformed(draw.matrix, points[anchor].x, points[anchor].y);
  let corner = pixelCentre(p + 2.0) - 2.0;
  // The sides of a round rectangle on whole coordinates move half a pixel right and down. Its four
  // corners stay alike only if the anchors in their middles go the same way.
  let before = points[max(anchor, 1u) - 1u].marks;
  let after = points[min(anchor + 1u, arrayLength(&points) - 1u)].marks;
  let joinsCurves = (before & after & IN_CURVE) != 0u;
  let centre = select(pixelCentre(p), corner + 2.0, joinsCurves && anchor > 0u);
  return select(corner, centre, (draw.flags & HINTED_TO_CENTRES) != 0u) - p;
}

// Pixel hinting moves the anchors, and the points of a curve follow the two at its ends.
fn placed(draw: Draw, point: u32) -> vec2f {
  let marks = points[point].marks;
  let back = extractBits(marks, STEPS_SHIFT, STEP_BITS);
  let ahead = marks >> (STEPS_SHIFT + STEP_BITS);
  let progress = f32(back) / f32(max(back + ahead, 1u));
  let shift = mix(hintShift(draw, point - back), hintShift(draw, point + ahead), progress);
  let isHinted = (draw.flags & (HINTED_TO_CORNERS | HINTED_TO_CENTRES)) != 0u;
  let isLoose = (marks & IN_CURVE) != 0u && back == 0u;
  return snapped(draw, points[point]) + select(vec2f(0.0), shift, isHinted && !isLoose);
}

// The direction in which the stroke arrives at a point, which lies `here`; zero if it starts there.
// Hinting or a flat matrix may have collapsed the last few segments.
fn arrival(draw: Draw, point: u32, here: vec2f, start: u32) -> vec2f {
  for (var back = 1u; back <= min(8u, point - start); back++) {
    let step = here - placed(draw, point - back);
    if (length(step) > SHORTEST) {
      return normalize(step);
    }
  }
  return vec2f(0.0);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn strokes(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index >= arrayLength(&jobs)) {
    return;
  }
  let job = jobs[index];
  let draw = draws[job.run.draw];
  let grid = gridOf(job.run.block);
  let first = job.run.first;
  let last = job.run.last;
  let start = job.start;
  let end = job.end;
  let isClosed = points[start].x == points[end].x && points[start].y == points[end].y;

  var a = placed(draw, first);
  var before = arrival(draw, select(first, end, isClosed && first == start), a, start);
  for (var point = first; point < last; point++) {
    let b = placed(draw, point + 1u);
    let distance = length(b - a);
    let moves = distance > SHORTEST;
    let isStart = all(before == vec2f(0.0));
    let isEnd = point + 1u == end && !isClosed;
    let isRound = (draw.flags & ROUND_JOINTS) != 0u || (points[point].marks & IN_CURVE) != 0u;
    let standing = select(before, vec2f(1.0, 0.0), isStart);
    let along = select(standing, (b - a) / max(distance, SHORTEST), moves);

    // The segment, what comes before it, and perhaps the last cap. They share one call, which the
    // compiler inlines.
    for (var part = 0u; part < 2u + u32(isEnd) && (moves || isEnd); part++) {
      var piece = bar(a, along, -OVERLAP, distance + OVERLAP, draw.radius);
      if (part == 1u && !isStart) {
        piece = joint(draw, a, before, along, isRound);
      } else if (part > 0u) {
        piece = cap(draw, select(a, b, part == 2u), select(-along, along, part == 2u));
      }
      coverPiece(grid, piece);
    }
    before = select(before, along, moves);
    a = b;
  }
}
