import { times, TURN } from './parts.js';
import { hsl, type Random, seeded } from './random.js';
import { type ArtworkPath, CUBIC_CURVE_TO, MOVE_TO } from './scene.js';

type Point = [x: number, y: number];
/** A start point, then three points for each cubic. */
type Contour = Point[];

const INK = 0x2a1408;
const CENTRE = 360;

function polar(angle: number, radius: number): Point {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

function path(contours: Contour[], fill: number | null, stroke: number | null): ArtworkPath {
  return {
    fill,
    stroke,
    thickness: 1.2,
    commands: contours.flatMap(({ length }) => [
      MOVE_TO,
      ...times((length - 1) / 3, () => CUBIC_CURVE_TO),
    ]),
    data: contours.flat(2).map((value) => CENTRE + value),
  };
}

/** A closed Catmull-Rom spline through the points x0, y0, x1, y1 and so on. */
function smooth(...xy: number[]): Contour {
  const count = xy.length / 2;
  const at = (i: number): Point => [xy[2 * (i % count)], xy[2 * (i % count) + 1]];
  const handle = (i: number, side: number): Point => {
    const [before, here, after] = [at(i + count - 1), at(i), at(i + 1)];
    return here.map((value, axis) => value + (side * (after[axis] - before[axis])) / 6) as Point;
  };
  return [at(0), ...times(count, (i) => [handle(i, 1), handle(i + 1, -1), at(i + 1)]).flat()];
}

function oval(x: number, y: number, radiusX: number, radiusY: number): Contour {
  const rim = times(8, (i) => polar((TURN * i) / 8, 1));
  return smooth(...rim.flatMap(([u, v]) => [x + u * radiusX, y + v * radiusY]));
}

function mirror(contour: Contour): Contour {
  return contour.map(([x, y]) => [-x, y]);
}

/** A row of curling points of hair, from one angle to another, that starts and ends at `root`. */
function tufts(
  random: Random,
  count: number,
  [from, to]: number[],
  [root, tip]: number[],
): Contour {
  const width = (to - from) / count;
  const hair = times(count, (i) => {
    const length = (tip - root) * random(0.7, 1);
    const curl = random(0.1, 0.7);
    const at = (across: number, along: number): Point =>
      polar(from + width * (i + across + curl * along), root + length * along);
    return [at(-0.3, 0.4), at(0.5, 0.6), at(0.5, 1), at(1, 0.6), at(0.7, 0.4), at(1, 0)];
  });
  return [polar(from, root), ...hair.flat()];
}

function mane(random: Random): ArtworkPath[] {
  return times(4, (layer) => {
    const tip = 352 - 44 * layer;
    const shade = (): number => hsl(random(14, 22) + 6 * layer, 0.8, random(0.2, 0.3) + layer / 11);
    const ruff = tufts(random, 36, [0, TURN], [tip - 70, tip]);
    const locks = times(25, (i) => {
      const from = (TURN * (i * 7 + random(0, 0.7))) / 25;
      const to = from + random(0.25, 0.45);
      const root = tip - random(70, 100);
      const row = tufts(random, 7 + (i % 3), [from, to], [root, tip]);
      const lock = [...row, polar(to, root - 40), polar(from, root - 70), row[0]];
      return path([lock], shade(), i % 3 === 0 ? INK : null);
    });
    return [path([ruff], shade(), INK), ...locks];
  }).flat();
}

function face(random: Random): ArtworkPath[] {
  const pair = (contour: Contour, fill: number, stroke: number | null = null): ArtworkPath[] => [
    path([contour], fill, stroke),
    path([mirror(contour)], fill, stroke),
  ];
  const whiskers = times(4, (i) => {
    const hairs = times(3, (): Contour => {
      const [y, droop] = [62 + 8 * i, 22 * i + random(-40, 0)];
      return [
        [40, y],
        [100, y - 20],
        [160, y - 20 + droop / 2],
        [random(190, 260), y + droop],
      ];
    });
    return [path(hairs, null, 0xfffaf0), path(hairs.map(mirror), null, 0xfffaf0)];
  });
  const head = [0, -140, 80, -122, 126, -50, 122, 30, 80, 112, 0, 160];
  const freckles = times(9, (i) => oval(26 + 14 * (i % 3), 66 + 11 * Math.floor(i / 3), 2, 2));
  return [
    ...pair(oval(108, -116, 42, 46), 0xe2a04a, INK),
    ...pair(oval(106, -112, 24, 28), 0x6b3016),
    path([smooth(...head, -80, 112, -122, 30, -126, -50, -80, -122)], 0xeeb45c, INK),
    path([smooth(0, -125, 22, -70, 24, -10, 38, 40, -38, 40, -24, -10, -22, -70)], 0xdc9842, null),
    ...pair(smooth(28, -22, 40, -60, 76, -68, 98, -46, 70, -14), 0xfbe3b4),
    ...pair(smooth(32, -26, 46, -50, 72, -53, 88, -47, 68, -27), INK),
    ...pair(oval(59, -40, 13, 11), 0xd9c23a),
    ...pair(oval(59, -41, 5, 7), INK),
    path([oval(0, 122, 46, 34)], 0xfbecd0, INK),
    path([oval(0, 106, 34, 16)], 0x8c2a2a, INK),
    ...pair(smooth(0, 56, 40, 40, 74, 68, 64, 104, 24, 110, 1, 90), 0xfdf1dc, INK),
    path(freckles, INK, null),
    path(freckles.map(mirror), INK, null),
    path([smooth(0, 28, 36, 30, 24, 52, 0, 70, -24, 52, -36, 30)], 0x4a2018, INK),
    path([oval(-10, 36, 10, 3)], 0x9a6a5a, null),
    ...whiskers.flat(),
    ...pair(smooth(84, 0, 112, -14, 106, 34, 82, 62, 92, 28), 0xdc9842),
  ];
}

/** A lion's head, 720 pixels square: 138 overlapping paths, as an illustrator would stack them. */
export function lion(): ArtworkPath[] {
  const random = seeded(7);
  const backdrop = [
    path([oval(0, 0, 358, 358)], 0xfbe9c6, INK),
    path([oval(0, 0, 330, 330)], 0xf6d596, null),
  ];
  return [...backdrop, ...mane(random), ...face(random)];
}
