/** Fills and strokes a shape. Its transform is worked into its points, since a layer has no skew. */
import type { Element } from 'domhandler';
import type { Cubic } from '../../../fit/index.js';
import { Matrix, type Rectangle } from '../../../geom/index.js';
import type { Figure, LayerFill, LayerLine } from '../../layer-data.js';
import { isStraight } from '../../outline.js';
import {
  boundsOf,
  distance,
  isAxisAligned,
  mapPath,
  mapPoint,
  reachOf,
  rounded,
  segment,
  stretchOf,
  type Subpath,
} from '../geometry.js';
import { fontSizeOf, splitPaint } from './cascade.js';
import { parseColor } from './color.js';
import { wholeOf, type Context } from './context.js';
import { dash, lengthOfPath } from './dashes.js';
import { lookUp } from './document.js';
import { figuresOf, FINE_SCALE, type Draft } from './draft.js';
import { readGradient } from './gradients.js';
import { drawMarkers } from './markers.js';
import { tilePattern } from './patterns.js';
import { outlineOf, type Outline } from './shapes.js';
import { exceedsMiterLimit, expandStroke, type Pen } from './stroker.js';
import { parseFraction, parseLength, parseLengths } from './values.js';

/** In pixels, as are the next five: as far from the page as twips can safely reach. */
const FARTHEST = 5e7;
/** A page smaller than this is an icon, which will be enlarged. */
const SMALL_PAGE = 200;
/** Flash makes a quarter of an ellipse of two parabolas, which is seen beyond this radius. */
const MAX_PRIMITIVE_RADIUS = 100;
/** A segment that is shorter than this has no direction once it is rounded. */
const NEGLIGIBLE = 0.01;
/** The shortest line that survives rounding to twips. */
const DOT = 0.08;
/** A thinner line could fall between the rasteriser's rows of samples. */
const THINNEST = 0.25;
const MAX_DASHES = 20_000;

/** A paint that a layer can hold, or a pattern. */
type Paint = LayerFill | { type: 'pattern'; pattern: Element; opacity: number };

export function drawShape(element: Element, name: string, context: Context): Draft | null {
  const outline = outlineOf(element, context);
  return outline.path.length > 0 ? new ShapePainter(element, outline, context).draw(name) : null;
}

class ShapePainter {
  /** The shape's box in user units. */
  readonly #box: Rectangle;
  readonly #onPage: Subpath[];
  readonly #isFine: boolean;
  #cachedFigures?: Figure[];

  constructor(
    private readonly element: Element,
    private readonly outline: Outline,
    private readonly context: Context,
  ) {
    const { page } = context.reader;
    this.#box = boundsOf(outline.path);
    this.#onPage = this.#checked(mapPath(context.matrix, outline.path));
    this.#isFine = !!page && Math.max(page.width, page.height) < SMALL_PAGE;
  }

  draw(name: string): Draft {
    const { element, outline, context } = this;
    const width = this.#length('stroke-width') ?? 1;
    const parts = {
      fill: this.#fill(),
      stroke: context.isClip ? [] : this.#stroke(width),
      markers: context.isClip ? [] : drawMarkers(element, outline, width, context),
    };
    const named = context.style['paint-order']?.match(/fill|stroke|markers/g) ?? [];
    const order = [...new Set([...named, ...Object.keys(parts)])] as (keyof typeof parts)[];
    const drafts = order.flatMap((part) => parts[part]);

    // One layer holds both if its line lies over its fill, and follows no edge that the fill adds.
    const [first, second] = drafts;
    const isClosed = outline.path.every(({ isClosed }) => isClosed);
    if (
      first?.fill &&
      second?.line &&
      first.figures === second.figures &&
      (isClosed || first.winding === 'nonZero')
    ) {
      drafts.splice(0, 2, { ...first, line: second.line });
    }
    if (drafts.length === 0) drafts.push(this.#part('', this.#figures));
    const whole = drafts.length === 1 && drafts[0].figures ? drafts[0] : { children: drafts };
    return { ...whole, name, geometry: this.#onPage };
  }

  /** Refuses a path that no scene could hold, and counts its points. */
  #checked(path: Subpath[]): Subpath[] {
    const { report } = this.context.reader;
    const points = path.flatMap(({ cubics }) => cubics.flat());
    report.spend('points', (points.length * 3) / 4, this.element);
    if (points.every(({ x, y }) => Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST)) return path;
    return report.fail(this.element, 'A shape reaches more than 50 million pixels from the page.');
  }

  #length(property: string): number | null {
    const { style, viewport } = this.context;
    return parseLength(style[property], wholeOf(property, viewport), fontSizeOf(style));
  }

  #part(name: string, figures: Figure[]): Draft {
    return { name, figures, children: [], isFine: this.#isFine };
  }

  get #figures(): Figure[] {
    return (this.#cachedFigures ??=
      this.#primitive() ?? figuresOf(tidy(this.#onPage, 1, this.#hasCaps)));
  }

  get #hasCaps(): boolean {
    return /round|square/.test(this.context.style['stroke-linecap'] ?? '');
  }

  #primitive(): Figure[] | null {
    const { matrix } = this.context;
    if (!this.outline.primitive || !isAxisAligned(matrix)) return null;
    const { type, box, rx, ry } = this.outline.primitive;
    const [across, down] = [Math.abs(rx * matrix.a), Math.abs(ry * matrix.d)];
    const points = [box.topLeft, box.bottomRight].map((corner) => mapPoint(matrix, corner));
    if (Math.max(across, down) > MAX_PRIMITIVE_RADIUS) return null;
    if (type === 'ellipse') return [{ type, points }];
    return Math.abs(across - down) < NEGLIGIBLE ? [{ type, points, radius: across }] : null;
  }

  #paint(property: 'fill' | 'stroke', fade: number = 1): Paint | null {
    const { style, host, reader } = this.context;
    let value = style[property] ?? (property === 'fill' ? 'black' : 'none');
    if (value.startsWith('context-')) value = host[value.slice('context-'.length)] ?? 'none';
    const opacity = fade * parseFraction(style[`${property}-opacity`]);
    const [reference, fallback] = splitPaint(value);
    const server = lookUp(reader.document, reference);
    if (server?.name === 'pattern') return { type: 'pattern', pattern: server, opacity };
    if (server && /^(linear|radial)Gradient$/.test(server.name))
      return readGradient(server, this.#box, opacity, this.context);
    if (reference) {
      const message = server
        ? 'A mesh gradient or a hatch was left out.'
        : 'A reference leads to nothing in this file.';
      reader.report.note('omitted', this.element, message);
    }
    const ink = parseColor(fallback, style.color);
    return ink && { type: 'solid', color: ink.color, alpha: rounded(ink.alpha * opacity, 4) };
  }

  #filled(shape: Draft, paint: Paint): Draft[] {
    if (paint.type !== 'pattern') return [{ ...shape, fill: paint }];
    const solid: Draft = { ...shape, fill: { type: 'solid', color: 0, alpha: 1 } };
    const tiles = tilePattern(paint.pattern, solid, this.#box, this.context);
    if (tiles && paint.opacity < 1)
      Object.assign(tiles, { alpha: paint.opacity, blendMode: 'layer' });
    return tiles ? [tiles] : [];
  }

  #fill(): Draft[] {
    const { style, isClip } = this.context;
    const paint = isClip ? ({ type: 'solid', color: 0, alpha: 1 } as const) : this.#paint('fill');
    const isLine = ({ cubics }: Subpath): boolean => cubics.length === 1 && isStraight(cubics[0]);
    if (!paint || this.outline.path.every(isLine)) return [];
    // The rules agree on a convex shape, and even-odd makes the plainer code.
    const isEvenOdd =
      this.outline.primitive || style[isClip ? 'clip-rule' : 'fill-rule'] === 'evenodd';
    return this.#filled(
      { ...this.#part('Fill', this.#figures), winding: isEvenOdd ? 'evenOdd' : 'nonZero' },
      paint,
    );
  }

  #stroke(width: number): Draft[] {
    const { style, reader } = this.context;
    const isFixed = style['vector-effect'] === 'non-scaling-stroke';
    const matrix = isFixed ? new Matrix() : this.context.matrix;
    const [most, least] = stretchOf(matrix);
    const faintness = Math.min((width * most) / THINNEST, 1);
    const paint = width > 0 && this.#paint('stroke', faintness);
    if (!paint) return [];
    if (faintness < 1) {
      reader.report.note(
        'approximated',
        this.element,
        'Lines under a quarter of a pixel wide were made wider and fainter.',
      );
      width = THINNEST / most;
    }
    const pen: Pen = {
      width,
      cap: style['stroke-linecap'] ?? 'butt',
      join: style['stroke-linejoin'] ?? 'miter',
      miterLimit: this.#length('stroke-miterlimit') ?? 4,
    };
    const thickness = (width * (most + least)) / 2;
    if (!(thickness < FARTHEST))
      reader.report.fail(this.element, 'A line is more than 50 million pixels wide.');
    const whole = tidy(isFixed ? this.#onPage : this.outline.path, most, this.#hasCaps);
    const path = this.#dashed(whole, most);

    const obstacle =
      paint.type === 'pattern'
        ? 'with patterns'
        : this.#obstacleTo(pen, path, thickness, most - least);
    if (paint.type === 'pattern' || obstacle) {
      reader.report.note('converted', this.element, `Lines ${obstacle} became filled outlines.`);
      const shape = this.#part('Line', figuresOf(this.#checked(expandStroke(path, pen, matrix))));
      return this.#filled(
        { ...shape, winding: 'nonZero', isFine: this.#isFine || thickness < 1 },
        paint,
      );
    }
    const figures =
      path === whole ? this.#figures : figuresOf(this.#checked(mapPath(matrix, path)));
    return [{ ...this.#part('Line', figures), line: lineOf(pen, thickness, paint) }];
  }

  /** Why Flash's pen cannot draw a stroke as SVG's does, or null if it can. */
  #obstacleTo(pen: Pen, path: Subpath[], thickness: number, unevenness: number): string | null {
    if (pen.width * unevenness > 0.05) return 'that are stretched unevenly';
    if (thickness < 0.975) return 'under a pixel wide';
    if (thickness * (this.#isFine ? FINE_SCALE : 1) > 255) return 'that are very wide';
    const bevelsSharpCorners = !/^(round|bevel|miter-clip)$/.test(pen.join);
    return bevelsSharpCorners && exceedsMiterLimit(path, pen)
      ? 'with corners past their miter limit'
      : null;
  }

  #dashed(path: Subpath[], scale: number): Subpath[] {
    const { style, viewport, reader } = this.context;
    const lengths = parseLengths(
      style['stroke-dasharray'] ?? '',
      wholeOf('', viewport),
      fontSizeOf(style),
    );
    if (!lengths?.some((length) => length > 0)) return path;
    const total = lengthOfPath(path);
    const stated = parseLength(this.element.attribs.pathLength) ?? 0;
    const unit = stated > 0 ? total / stated : 1;
    const pattern = [...lengths, ...lengths].map((length) => length * unit);
    const count =
      (total / pattern.reduce((sum, length) => sum + length) + path.length) * lengths.length;
    if (!(count <= MAX_DASHES)) {
      reader.report.note(
        'approximated',
        this.element,
        'A line of more than 20,000 dashes was drawn unbroken.',
      );
      return path;
    }
    reader.report.note('converted', this.element, 'Dashed lines were cut into their dashes.');
    const offset = (this.#length('stroke-dashoffset') ?? 0) * unit;
    const dashes = path.flatMap((subpath) =>
      dash(subpath, pattern, offset, this.#hasCaps ? DOT / scale : 0),
    );
    return tidy(dashes, scale, this.#hasCaps);
  }
}

function lineOf({ cap, join, miterLimit }: Pen, thickness: number, paint: LayerFill): LayerLine {
  const { color, alpha } = paint.type === 'solid' ? paint : paint.stops[0];
  const joints = join === 'round' || join === 'bevel' ? join : 'miter';
  return {
    thickness,
    color,
    alpha,
    caps: cap === 'round' || cap === 'square' ? cap : 'none',
    joints,
    ...(joints === 'miter' && { miterLimit: Math.min(miterLimit, 255) }),
    ...(paint.type !== 'solid' && { gradient: paint }),
  };
}

/**
 * Drops the segments that are too short to have a direction on a page `scale` times as large. A
 * subpath that is a mere point becomes a short line if it has caps to show.
 */
function tidy(path: Subpath[], scale: number, hasCaps: boolean): Subpath[] {
  return path.flatMap(({ cubics, isClosed }) => {
    if (cubics.length === 0) return [];
    let [[end]] = cubics;
    const length = cubics.reduce((sum, cubic) => sum + reachOf(cubic), 0);
    if (hasCaps && length * scale < 0.9 * DOT) {
      return { cubics: [segment(end, { x: end.x + DOT / scale, y: end.y })], isClosed: false };
    }
    const kept: Cubic[] = [];
    for (const cubic of cubics) {
      if ((distance(end, cubic[0]) + reachOf(cubic)) * scale < NEGLIGIBLE) continue;
      kept.push(isStraight(cubic) ? segment(end, cubic[3]) : [end, cubic[1], cubic[2], cubic[3]]);
      end = cubic[3];
    }
    return kept.length > 0 ? { cubics: kept, isClosed } : [];
  });
}
