/** The geometry of `path` and of the basic shapes. */
import type { Element } from 'domhandler';
import svgpath from 'svgpath';
import type { Cubic, PointLike } from '../../../fit/index.js';
import { Rectangle } from '../../../geom/index.js';
import { bowed, KAPPA } from '../../outline.js';
import { distance, segment, type Subpath } from '../geometry.js';
import { lengthOf, type Context } from './context.js';
import { parseNumbers } from './values.js';

export const SHAPES = /^(path|rect|circle|ellipse|line|polyline|polygon)$/;

export interface Outline {
  path: Subpath[];
  /** Present for a rectangle or an ellipse, which a layer can keep as such. */
  primitive?: { type: 'rectangle' | 'ellipse'; box: Rectangle; rx: number; ry: number };
  /** The last cubics of an arc, at whose starts the file has no vertex. */
  arcJoints?: Set<Cubic>;
}

export function outlineOf(element: Element, context: Context): Outline {
  const length = (name: string): number => lengthOf(element, name, context) ?? 0;
  const radii = (): number[] => {
    const [rx, ry] = ['rx', 'ry'].map((name) => lengthOf(element, name, context) ?? -1);
    return [rx < 0 ? ry : rx, ry < 0 ? rx : ry].map((radius) => Math.max(radius, 0));
  };
  switch (element.name) {
    case 'rect': {
      const box = new Rectangle(...['x', 'y', 'width', 'height'].map(length));
      const [rx, ry] = radii();
      const isRound = rx > 0 && ry > 0;
      return roundedBox(
        'rectangle',
        box,
        isRound ? Math.min(rx, box.width / 2) : 0,
        isRound ? Math.min(ry, box.height / 2) : 0,
      );
    }
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = element.name === 'circle' ? [length('r'), length('r')] : radii();
      return roundedBox(
        'ellipse',
        new Rectangle(length('cx') - rx, length('cy') - ry, 2 * rx, 2 * ry),
        rx,
        ry,
      );
    }
    case 'line': {
      const [from, to] = [1, 2].map((end) => ({ x: length(`x${end}`), y: length(`y${end}`) }));
      return { path: [{ cubics: [segment(from, to)], isClosed: false }] };
    }
    case 'path': {
      const styled = /^path\(\s*(["'])([^"']*)\1/.exec(context.style.d ?? '')?.[2];
      return parsePath(styled ?? element.attribs.d ?? '', element, context);
    }
    default: {
      const { points = '' } = element.attribs;
      const numbers = parseNumbers(points);
      if (numbers.length % 2 === 1 || /[^\d\s,.e+-]/i.test(points)) noteFault(element, context);
      if (numbers.length < 4) return { path: [] };
      const pairs = numbers.slice(0, numbers.length & ~1).join(' ');
      return parsePath(`M${pairs}${element.name === 'polygon' ? 'Z' : ''}`, element, context);
    }
  }
}

function noteFault(element: Element, { reader }: Context): void {
  reader.report.note('omitted', element, 'A path has a fault, and is drawn only as far as that.');
}

/** It starts and runs as SVG says, which shows in its dashes. */
function roundedBox(
  type: 'rectangle' | 'ellipse',
  box: Rectangle,
  rx: number,
  ry: number,
): Outline {
  if (!(box.width > 0 && box.height > 0)) return { path: [] };
  const { left, top, right, bottom } = box;
  const at = (x: number, y: number): PointLike => ({ x, y });
  const corners = [
    bowed(at(right - rx, top), at(right, top), at(right, top + ry), KAPPA),
    bowed(at(right, bottom - ry), at(right, bottom), at(right - rx, bottom), KAPPA),
    bowed(at(left + rx, bottom), at(left, bottom), at(left, bottom - ry), KAPPA),
    bowed(at(left, top + ry), at(left, top), at(left + rx, top), KAPPA),
  ];
  const cubics =
    type === 'ellipse'
      ? [...corners.slice(1), corners[0]]
      : corners.flatMap((corner, i) => [segment(corners.at(i - 1)![3], corner[0]), corner]);
  return { path: [{ cubics, isClosed: true }], primitive: { type, box, rx, ry } };
}

/** As in a browser, what comes before a fault is drawn. */
function parseLeniently(data: string, onFault: () => void): ReturnType<typeof svgpath> {
  let path = svgpath(data);
  for (let tries = 0; path.err && tries < 500; tries++) {
    const at = Number(/at pos (\d+)/.exec(path.err)?.[1] ?? 0);
    if (path.err.includes('started with `0`')) {
      // SVG allows the leading zeros that the parser refuses.
      data = data.slice(0, at) + data.slice(at).replace(/^([+-]?)0+(?=\d)/, '$1');
    } else {
      onFault();
      data = data.slice(0, Math.min(at, data.length - 1));
    }
    path = svgpath(data);
  }
  if (path.err) onFault();
  return path;
}

function parsePath(data: string, element: Element, context: Context): Outline {
  const path: Subpath[] = [];
  const arcJoints = new Set<Cubic>();
  let start = { x: 0, y: 0 };
  let current: Subpath | null = null;
  const add = (cubic: Cubic): void => {
    if (!current) path.push((current = { cubics: [], isClosed: false }));
    current.cubics.push(cubic);
  };

  const parsed = parseLeniently(data === 'none' ? '' : data, () => noteFault(element, context));
  context.reader.report.spend('points', parsed.segments.length, element);
  parsed
    .abs()
    .unshort()
    .iterate(([command, ...numbers], _, x, y) => {
      const from = { x, y };
      const [p, q, r] = pairsOf(numbers);
      if (command === 'M') [start, current] = [p, null];
      else if (command === 'L') add(segment(from, p));
      else if (command === 'H') add(segment(from, { x: p.x, y }));
      else if (command === 'V') add(segment(from, { x, y: p.x }));
      else if (command === 'Q') add(bowed(from, p, q, 2 / 3));
      else if (command === 'C') add([from, p, q, r]);
      else if (command === 'A') {
        arcOf(from, numbers).forEach((cubic, i) => {
          if (i > 0) arcJoints.add(cubic);
          add(cubic);
        });
      } else if (command === 'Z') {
        if (!current || distance(from, start) > 0) add(segment(from, start));
        current!.isClosed = true;
        current = null;
      } else {
        noteFault(element, context);
      }
    });
  return { path, arcJoints };
}

function pairsOf(numbers: number[]): PointLike[] {
  return numbers.flatMap((x, i) => (i % 2 === 0 ? { x, y: numbers[i + 1] } : []));
}

function arcOf(from: PointLike, numbers: number[]): Cubic[] {
  const end = { x: numbers[5], y: numbers[6] };
  const arc = svgpath('');
  arc.segments = [['M', from.x, from.y], ['A', ...numbers] as (typeof arc.segments)[number]];
  const pieces = arc.unarc().segments.slice(1);
  return pieces.map(([command, ...coordinates], i) => {
    if (command !== 'C') return segment(from, end);
    const [p, q, r] = pairsOf(coordinates);
    // Rounding must not keep an arc from closing a path.
    return [from, p, q, (from = i === pieces.length - 1 ? end : r)];
  });
}
