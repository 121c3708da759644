// The reference for the rasteriser: asks of every sample, for every shape, whether it is inside.
// It shares no code with the engine.
//
// A shape is { paths, color, alpha, matrix?, winding? | pen?, mask? }. A path is a list of steps:
// [x, y], then lines [x, y], quadratics [cx, cy, x, y] and cubics. A pen is { width, caps, joints,
// miterLimit }. A mask is a list of shapes. With `toPlane`, which takes a device point to the shape's
// plane or to null, it is seen in perspective.

const CURVE_STEPS = 48;

function bezier(points, t) {
  if (points.length === 1) return points[0];
  const next = points.slice(1).map(([x, y], i) => {
    const [fromX, fromY] = points[i];
    return [fromX + (x - fromX) * t, fromY + (y - fromY) * t];
  });
  return bezier(next, t);
}

/** Device points; `smooth` marks those within a curve. */
function polyline(path, [a, b, c, d, tx, ty]) {
  const points = [];
  let pen = null;
  for (const step of path) {
    const controls = [];
    for (let i = 0; i < step.length; i += 2) controls.push([step[i], step[i + 1]]);
    const count = controls.length > 1 ? CURVE_STEPS : 1;
    for (let i = 1; i <= count; i++) {
      // The steps crowd toward the ends, so that the first and last are tangents.
      const t = (1 - Math.cos((Math.PI * i) / count)) / 2;
      const [x, y] = i === count ? controls.at(-1) : bezier([pen, ...controls], t);
      const point = { x: a * x + c * y + tx, y: b * x + d * y + ty, smooth: i < count };
      if (point.x !== points.at(-1)?.x || point.y !== points.at(-1)?.y) points.push(point);
    }
    pen = controls.at(-1);
  }
  return points;
}

function windingNumber(lines, x, y) {
  let winding = 0;
  for (const line of lines) {
    for (let i = 0; i < line.length; i++) {
      const p = line[i];
      const q = line[(i + 1) % line.length];
      if (p.y <= y === q.y <= y) continue;
      if (p.x + ((y - p.y) * (q.x - p.x)) / (q.y - p.y) <= x) winding += p.y < q.y ? 1 : -1;
    }
  }
  return winding;
}

function unit(p, q) {
  const length = Math.hypot(q.x - p.x, q.y - p.y);
  return { x: (q.x - p.x) / length, y: (q.y - p.y) / length };
}

const offset = (p, direction, by) => ({ x: p.x + direction.x * by, y: p.y + direction.y * by });
const normal = (direction) => ({ x: direction.y, y: -direction.x });

/** The outside of a joint, as a polygon. A round one is a fan of short chords. */
function jointPolygon(at, before, after, joints, radius, miterLimit) {
  const turn = Math.atan2(
    before.x * after.y - before.y * after.x,
    before.x * after.x + before.y * after.y,
  );
  const side = turn < 0 ? -radius : radius;
  const start = offset(at, normal(before), side);
  const end = offset(at, normal(after), side);
  if (joints === 'bevel') return [at, start, end];
  if (joints === 'miter') {
    const half = Math.abs(turn) / 2;
    const toCut = (radius * (miterLimit - Math.cos(half))) / Math.sin(half);
    const overhang = Math.min(radius * Math.tan(half), toCut);
    return [at, start, offset(start, before, overhang), offset(end, after, -overhang), end];
  }
  return fan(at, Math.atan2(start.y - at.y, start.x - at.x), turn, radius);
}

function fan(centre, from, turn, radius) {
  const count = Math.ceil(Math.abs(turn) * 48) + 1;
  const angles = Array.from({ length: count + 1 }, (_, i) => from + (turn * i) / count);
  return [centre, ...angles.map((a) => offset(centre, { x: Math.cos(a), y: Math.sin(a) }, radius))];
}

function rectangle(p, q, radius) {
  const across = normal(unit(p, q));
  return [
    offset(p, across, radius),
    offset(q, across, radius),
    offset(q, across, -radius),
    offset(p, across, -radius),
  ];
}

/** Polygons whose union is the stroke of a polyline. */
function strokePolygons(line, { caps, joints, miterLimit }, radius) {
  if (line.length < 2) return [];
  const last = line.length - 1;
  const closed = line[0].x === line[last].x && line[0].y === line[last].y;
  const polygons = [];
  for (let i = 0; i < last; i++) {
    polygons.push(rectangle(line[i], line[i + 1], radius));
    if (i === 0 && !closed) continue;
    const before = unit(line[i === 0 ? last - 1 : i - 1], line[i]);
    const kind = line[i].smooth ? 'round' : joints;
    polygons.push(
      jointPolygon(line[i], before, unit(line[i], line[i + 1]), kind, radius, miterLimit),
    );
  }
  for (const [inner, end] of closed ? [] : [line.slice(0, 2).reverse(), line.slice(-2)]) {
    const out = unit(inner, end);
    if (caps === 'square') polygons.push(rectangle(end, offset(end, out, radius), radius));
    if (caps === 'round') polygons.push(fan(end, Math.atan2(-out.x, out.y), Math.PI, radius));
  }
  return polygons;
}

function withinBox(points, test) {
  const xs = points.map((p) => p.x);
  const ys = points.map((p) => p.y);
  const [left, right, top, bottom] = [xs, ys].flatMap((v) => [Math.min(...v), Math.max(...v)]);
  return (x, y) => x >= left && x <= right && y >= top && y <= bottom && test(x, y);
}

function inPlane({ toPlane, ...flat }, makeTest) {
  const test = makeTest(flat);
  return (x, y) => test(...(toPlane(x, y) ?? [NaN, NaN]));
}

/** A function that says whether a device point is inside a shape. */
export function insideOf(shape) {
  if (shape.toPlane) return inPlane(shape, insideOf);
  const matrix = shape.matrix ?? [1, 0, 0, 1, 0, 0];
  const lines = shape.paths.map((path) => polyline(path, matrix));
  let inside = withinBox(lines.flat(), (x, y) => {
    const winding = windingNumber(lines, x, y);
    return shape.winding === 'nonZero' ? winding !== 0 : winding % 2 !== 0;
  });
  if (shape.pen) {
    const [a, b, c, d] = matrix;
    const width = Math.max(1, shape.pen.width * Math.sqrt(((a + c) ** 2 + (b + d) ** 2) / 2));
    const polygons = lines.flatMap((line) => strokePolygons(line, shape.pen, width / 2));
    const tests = polygons.map((p) => withinBox(p, (x, y) => windingNumber([p], x, y) !== 0));
    inside = withinBox(polygons.flat(), (x, y) => tests.some((test) => test(x, y)));
  }
  if (!shape.mask) return inside;
  const masks = shape.mask.map(insideOf);
  return (x, y) => inside(x, y) && masks.some((mask) => mask(x, y));
}

/** Whether a point is near a fill's outline. Probing around it would miss a sliver. */
function nearOutlineOf({ paths, matrix = [1, 0, 0, 1, 0, 0], pen }, slack) {
  const lines = pen ? [] : paths.map((path) => polyline(path, matrix));
  const edges = lines.flatMap((line) => line.map((p, i) => [p, line.at(i - 1)]));
  return (x, y) =>
    edges.some(([p, q]) => {
      const dx = q.x - p.x;
      const dy = q.y - p.y;
      const t = Math.min(1, Math.max(0, ((x - p.x) * dx + (y - p.y) * dy) / (dx * dx + dy * dy)));
      return (p.x + t * dx - x) ** 2 + (p.y + t * dy - y) ** 2 < (slack / 2) ** 2;
    });
}

/**
 * For each pixel over white, `levels` has its red, green and blue, and `doubts` the number of its
 * samples that lie within `slack` pixels of an edge, and so may fall on either side.
 */
export function sample(shapes, width, height, slack) {
  const tests = shapes.map(insideOf);
  const nearness = shapes.map((shape) =>
    shape.toPlane
      ? inPlane(shape, (flat) => nearOutlineOf(flat, slack))
      : nearOutlineOf(shape, slack),
  );
  const around = [0.3, 1.87, 3.44, 5.01].map((a) => [slack * Math.cos(a), slack * Math.sin(a)]);
  const levels = new Float64Array(width * height * 3);
  const doubts = new Uint8Array(width * height);
  for (let row = 0; row < height * 4; row++) {
    for (let column = 0; column < width * 4; column++) {
      const x = (column + 0.5) / 4;
      const y = row / 4;
      const pixel = (row >> 2) * width + (column >> 2);
      let color = [255, 255, 255];
      let isDoubtful = false;
      shapes.forEach((shape, i) => {
        const inside = tests[i](x, y);
        isDoubtful ||= around.some(([dx, dy]) => tests[i](x + dx, y + dy) !== inside);
        isDoubtful ||= nearness[i](x, y);
        if (!inside) return;
        const alpha = Math.trunc(shape.alpha * 255) / 255;
        color = color.map((old, c) => old + (((shape.color >> (16 - 8 * c)) & 255) - old) * alpha);
      });
      color.forEach((level, c) => (levels[pixel * 3 + c] += level / 16));
      if (isDoubtful) doubts[pixel]++;
    }
  }
  return { levels, doubts };
}

/** The pixels of a picture that the sampler cannot account for. */
export function disagreements(picture, shapes, slack) {
  const { width, height } = picture;
  const { levels, doubts } = sample(shapes, width, height, slack);
  const found = [];
  doubts.forEach((doubt, pixel) => {
    const at = [pixel % width, Math.floor(pixel / width)];
    const expected = [...levels.subarray(pixel * 3, pixel * 3 + 3)];
    const actual = picture.rgb(...at);
    if (actual.some((level, c) => Math.abs(level - expected[c]) > 1 + doubt * 16)) {
      found.push(`${at}: ${actual} for ${expected.map(Math.floor)}`);
    }
  });
  return found;
}
