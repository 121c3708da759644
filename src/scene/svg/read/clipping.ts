/** Clip paths and masks, as layers that mask their parents. */
import type { Element } from 'domhandler';
import { Matrix, Rectangle } from '../../../geom/index.js';
import type { LayerMask } from '../../layer-data.js';
import { boxAround } from '../../outline.js';
import { cornersOf, isAxisAligned, mapPoint, polygon, product } from '../geometry.js';
import { wholeOf, type Context } from './context.js';
import { lookUp } from './document.js';
import {
  branchOf,
  figuresOf,
  group,
  hasFilters,
  paintedBoxOf,
  userBoxOf,
  type Draft,
} from './draft.js';
import { boxMatrix, parseLength, parseTransform } from './values.js';

/** A box that misses another by less than this many pixels still holds it. */
const SLACK = 0.05;

/** A black rectangle of user space. */
export function rectangleDraft(name: string, box: Rectangle, matrix: Matrix): Draft {
  const corners = cornersOf(box).map((corner) => mapPoint(matrix, corner));
  return {
    name,
    children: [],
    fill: { type: 'solid', color: 0, alpha: 1 },
    figures: isAxisAligned(matrix)
      ? [{ type: 'rectangle', points: [corners[0], corners[2]], radius: 0 }]
      : figuresOf([polygon(corners)]),
  };
}

/** The box that a draft fills, if it is one upright rectangle and no more. */
function rectangleOf({ figures = [], children }: Draft): Rectangle | null {
  if (figures.length !== 1 || children.length > 0) return null;
  const [figure] = figures;
  const box = boxAround(figure.points);
  if (figure.type === 'rectangle') return figure.radius === 0 ? box : null;
  const { type, points } = figure;
  const isAlongAxes = points.every(
    ({ x, y }, i) => x === points.at(i - 1)!.x || y === points.at(i - 1)!.y,
  );
  const hasCorners = cornersOf(box).every(({ x, y }) =>
    points.some((point) => Math.hypot(point.x - x, point.y - y) < 1e-6),
  );
  return type === 'line' && points.length <= 5 && isAlongAxes && hasCorners ? box : null;
}

/** Whether a clip is a rectangle that cuts nothing off `content` within the page, as a Figma frame is. */
function cutsNothing(clip: Draft, content: Draft, { reader: { page } }: Context): boolean {
  const box = rectangleOf(clip);
  if (!box) return false;
  box.inflate(SLACK, SLACK);
  if (page && box.containsRect(page)) return true;
  const painted = paintedBoxOf(content);
  return !painted || box.containsRect(painted);
}

function masked(draft: Draft, shape: Draft, mask: LayerMask): Draft {
  // SVG filters before it clips, and Flash after. A layer has only one mask.
  const needsParent =
    hasFilters(draft) || draft.isFine || draft.children.some((child) => child.mask);
  const parent = needsParent ? group(draft.name, [draft]) : draft;
  parent.children.push({ ...shape, mask });
  return parent;
}

/** `draft`, shown only within the fills of `clip`. */
export function clipTo(draft: Draft, clip: Draft, context: Context): Draft {
  if (cutsNothing(clip, draft, context)) return draft;
  // A mask of outlines takes no notice of masks within it.
  return masked(draft, clip, branchOf(clip).some(({ mask }) => mask) ? 'alpha' : 'outline');
}

/** The definition that a property refers to, if it has the name that it should. */
export function definitionOf(
  element: Element,
  value: string | undefined,
  name: string,
  { reader }: Context,
): Element | undefined {
  if (!value || value === 'none') return undefined;
  const definition = lookUp(reader.document, value);
  if (definition?.name === name) return definition;
  const message = /^url\(/i.test(value)
    ? 'A reference leads to nothing in this file.'
    : `A ${name === 'clipPath' ? 'clip path' : name} that is given as a CSS function was left out.`;
  reader.report.note('omitted', element, message);
  return undefined;
}

function single(name: string, drafts: Draft[]): Draft {
  return drafts.length === 1 ? { ...drafts[0], name } : group(name, drafts);
}

/** Applies an element's `clip-path`. Null means that nothing is left. */
export function applyClipPath(draft: Draft, element: Element, context: Context): Draft | null {
  const { reader } = context;
  const clipPath = definitionOf(element, context.style['clip-path'], 'clipPath', context);
  if (!clipPath) return draft;
  const style = reader.cascade.styleInPlace(clipPath);
  const isRelative = clipPath.attribs.clipPathUnits === 'objectBoundingBox';
  const units = isRelative ? boxMatrix(userBoxOf(draft, context.matrix)) : new Matrix();
  const matrix = product(context.matrix, parseTransform(style.transform) ?? new Matrix(), units);
  const shapes = reader.drawContent(clipPath, { ...context, matrix, isClip: true });
  if (shapes.length === 0) return null;
  const clipped = clipTo(draft, single('Clip', shapes), context);
  return applyClipPath(clipped, clipPath, {
    ...context,
    style,
    trail: [...context.trail, clipPath],
  });
}

/** The rectangle that the `x`, `y`, `width` and `height` of a mask or a pattern give, in user units. */
export function regionOf(
  attribs: Record<string, string | undefined>,
  initial: number[],
  box: Rectangle | null,
  { viewport }: Context,
): Rectangle {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name, i) => {
    const whole = box ? 1 : wholeOf(name, viewport);
    return parseLength(attribs[name], whole) ?? initial[i] * whole;
  });
  if (!box) return new Rectangle(x, y, width, height);
  return new Rectangle(
    box.x + x * box.width,
    box.y + y * box.height,
    width * box.width,
    height * box.height,
  );
}

/** Applies an element's `mask`. Null means that nothing is left. */
export function applyMask(draft: Draft, element: Element, context: Context): Draft | null {
  const { reader } = context;
  const mask = definitionOf(element, context.style.mask, 'mask', context);
  if (!mask) return draft;
  const { attribs } = mask;
  const box = userBoxOf(draft, context.matrix);
  const region = regionOf(
    attribs,
    [-0.1, -0.1, 1.2, 1.2],
    attribs.maskUnits === 'userSpaceOnUse' ? null : box,
    context,
  );
  const units = attribs.maskContentUnits === 'objectBoundingBox' ? boxMatrix(box) : new Matrix();
  const drafts = reader.drawContent(mask, { ...context, matrix: product(context.matrix, units) });
  const content = group(
    'Mask',
    drafts.filter(({ visible }) => visible !== false),
  );
  const painted = paintedBoxOf(content);
  if (!painted || region.isEmpty()) return null;

  const kind = reader.cascade.styleInPlace(mask)['mask-type'] === 'alpha' ? 'alpha' : 'luminance';
  const isHard = branchOf(content).every((part) => {
    const { fill, line, alpha = 1, visible = true, mask } = part;
    const reveals =
      !fill ||
      (fill.type === 'solid' && fill.alpha === 1 && (kind === 'alpha' || fill.color === 0xffffff));
    return reveals && !line && !mask && visible && alpha === 1 && !hasFilters(part);
  });
  const clip = rectangleDraft('Clip', region, context.matrix);
  const isWithinRegion = cutsNothing(clip, content, context);
  if (isHard) {
    draft = masked(draft, single('Mask', content.children), 'outline');
  } else {
    // Over black, a colour's luminance is scaled by its opacity, as SVG's is.
    painted.inflate(2, 2);
    const backdrop = reader.page ? painted.intersection(reader.page) : painted;
    if (kind === 'luminance')
      content.children.unshift(rectangleDraft('Backdrop', backdrop, new Matrix()));
    draft = masked(draft, content, kind);
  }
  return isWithinRegion ? draft : clipTo(draft, clip, context);
}
