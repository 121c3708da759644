/** SVG's gradients as Flash's. */
import type { Element } from 'domhandler';
import { Matrix, type Rectangle } from '../../../geom/index.js';
import type { GradientFill, Ink, LayerFill } from '../../layer-data.js';
import { product, rotation, rounded, scaling, translation } from '../geometry.js';
import { fontSizeOf } from './cascade.js';
import { parseColor } from './color.js';
import { wholeOf, type Context } from './context.js';
import { childrenOf, hrefOf, lookUp } from './document.js';
import { boxMatrix, parseFraction, parseLength, parseTransform } from './values.js';

const MAX_STOPS = 15;
/** Stops that are dropped go unnoticed if no channel is out by more than this. */
const UNSEEN = 2;
/** Nearer the rim than this, Flash's focal point cannot lie. */
const MAX_FOCUS = 0.98;

type Stop = Ink & { offset: number };

/** A gradient or a pattern, with what it takes from those that its `href` leads to. */
export interface Template {
  attribs: Record<string, string | undefined>;
  /** The first of the chain that has content. */
  holder: Element;
}

export function templateOf(server: Element, { reader }: Context): Template {
  const family = server.name === 'pattern' ? /^pattern$/ : /Gradient$/;
  const chain = new Set([server]);
  for (const link of chain) {
    const href = hrefOf(link);
    const next = lookUp(reader.document, href);
    if (next && family.test(next.name)) chain.add(next);
    else if (href)
      reader.report.note('omitted', link, 'A reference leads to nothing in this file.');
    if (chain.size > 1000)
      reader.report.fail(
        link,
        'More than 1,000 gradients or patterns refer to each other in a row.',
      );
  }
  const hasContent = (link: Element): boolean =>
    childrenOf(link).some(({ name }) => link.name === 'pattern' || name === 'stop');
  return {
    attribs: Object.assign({}, ...[...chain].reverse().map(({ attribs }) => attribs)),
    holder: [...chain].find(hasContent) ?? server,
  };
}

/** The paint that a gradient gives a shape whose box in user units is `box`, or null for none. */
export function readGradient(
  server: Element,
  box: Rectangle,
  opacity: number,
  context: Context,
): LayerFill | null {
  const { cascade, report } = context.reader;
  const { attribs, holder } = templateOf(server, context);
  let stops = stopsOf(holder, opacity, context);
  if (stops.length === 0) return null;
  const { color, alpha } = stops.at(-1)!;
  const solid = { type: 'solid', color, alpha } as const;
  if (stops.every((stop) => stop.color === color && stop.alpha === alpha)) return solid;

  const isRelative = attribs.gradientUnits !== 'userSpaceOnUse';
  if (isRelative && box.isEmpty()) return null;
  const length = (name: string, initial: number): number => {
    const whole = isRelative ? 1 : wholeOf(name, context.viewport);
    return parseLength(attribs[name], whole, fontSizeOf(context.style)) ?? initial * whole;
  };

  let placement: Matrix;
  let focus = 0;
  if (server.name === 'linearGradient') {
    const [x, y] = [length('x1', 0), length('y1', 0)];
    const [dx, dy] = [(length('x2', 1) - x) / 2, (length('y2', 0) - y) / 2];
    if (dx === 0 && dy === 0) return solid;
    placement = new Matrix(dx, dy, -dy, dx, x + dx, y + dy);
  } else {
    const [x, y, radius] = ['cx', 'cy', 'r'].map((name) => length(name, 0.5));
    if (!(radius > 0)) return solid;
    const [dx, dy] = [attribs.fx ? length('fx', 0) - x : 0, attribs.fy ? length('fy', 0) - y : 0];
    // Flash's focal point lies on the gradient's x axis, so that is turned toward it.
    focus = rounded(Math.hypot(dx, dy) / radius, 3);
    placement = product(translation(x, y), rotation(focus && Math.atan2(dy, dx)), scaling(radius));
    const inner = Math.min(Math.max(length('fr', 0) / radius, 0), 1);
    stops = stops.map((stop) => ({ ...stop, offset: inner + stop.offset * (1 - inner) }));
    if (focus > MAX_FOCUS) {
      report.note('approximated', server, "A gradient's focal point was moved inside its circle.");
    }
    if (inner > 0 && (focus > 0 || (attribs.spreadMethod ?? 'pad') !== 'pad')) {
      report.note('approximated', server, "A gradient's focal radius was approximated.");
    }
  }

  const { a, b, c, d, tx, ty } = product(
    context.matrix,
    isRelative ? boxMatrix(box) : new Matrix(),
    parseTransform(attribs.gradientTransform) ?? new Matrix(),
    placement,
  );
  if (a * d === b * c) return null;
  if (stops.length > 2000) report.fail(holder, 'A gradient has more than 2,000 stops.');
  if (thin(stops) > UNSEEN) {
    report.note(
      'approximated',
      server,
      `A gradient was cut down to ${MAX_STOPS} stops, the most that Flash draws.`,
    );
  }
  const { spreadMethod } = attribs;
  const gradient: GradientFill = {
    type: server.name === 'linearGradient' ? 'linear' : 'radial',
    stops: stops.map(({ color, alpha, offset }, i) => ({
      color,
      alpha,
      // Flash would never get past a stop at 255 to the last, whose colour fills all beyond.
      ratio: Math.min(Math.round(offset * 255), i < stops.length - 1 ? 254 : 255),
    })),
    angle: Math.round((Math.atan2(b, a) * 180) / Math.PI) + 0,
    matrix: { a, b, c, d, tx, ty },
  };
  if (spreadMethod === 'reflect' || spreadMethod === 'repeat') gradient.spread = spreadMethod;
  if (cascade.styleInPlace(server)['color-interpolation'] === 'linearRGB')
    gradient.interpolation = 'linearRGB';
  if (focus > 0) gradient.focus = Math.min(focus, MAX_FOCUS);
  return gradient;
}

function stopsOf(
  holder: Element,
  opacity: number,
  { reader: { cascade, report } }: Context,
): Stop[] {
  const inherited = cascade.styleInPlace(holder);
  const elements = childrenOf(holder).filter(({ name }) => name === 'stop');
  report.spend('points', elements.length, holder);
  let offset = 0;
  const stops = elements.map((stop) => {
    const style = cascade.styleOf(stop, inherited);
    const { color, alpha } = parseColor(style['stop-color'] ?? 'black', style.color)!;
    offset = Math.max(offset, parseFraction(stop.attribs.offset, 0));
    return {
      color,
      alpha: rounded(alpha * parseFraction(style['stop-opacity']) * opacity, 4),
      offset,
    };
  });
  // Of several stops in one place SVG shows the outer two, and Flash all.
  return stops.filter((_, i) => !stops[i + 1] || stops[i - 1]?.offset !== stops[i + 1].offset);
}

/** Drops the stops that matter least until Flash can draw the rest. Returns the worst error of a channel. */
function thin(stops: Stop[]): number {
  const channels = ({ color, alpha }: Stop): number[] => [
    color >> 16,
    (color >> 8) & 255,
    color & 255,
    alpha * 255,
  ];
  const errorWithout = (stop: Stop, i: number): number => {
    if (i === 0 || i === stops.length - 1) return Infinity;
    const [before, after] = [stops[i - 1], stops[i + 1]];
    const share = (stop.offset - before.offset) / (after.offset - before.offset) || 0;
    const [from, to] = [channels(before), channels(after)];
    return Math.max(
      ...channels(stop).map((value, j) => Math.abs(from[j] + (to[j] - from[j]) * share - value)),
    );
  };
  let worst = 0;
  const errors = stops.length > MAX_STOPS ? stops.map(errorWithout) : [];
  while (stops.length > MAX_STOPS) {
    const least = errors.indexOf(Math.min(...errors));
    worst = Math.max(worst, errors.splice(least, 1)[0]);
    stops.splice(least, 1);
    for (const i of [least - 1, least]) errors[i] = errorWithout(stops[i], i);
  }
  return worst;
}
