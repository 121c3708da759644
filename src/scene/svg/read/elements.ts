/** Walks the document's tree, and drafts a layer for each element that is drawn. */
import type { Element } from 'domhandler';
import { Matrix, Rectangle } from '../../../geom/index.js';
import type { LayerBlendMode } from '../../layer-data.js';
import { CSS_BLEND_MODES } from '../blend-modes.js';
import { product, rounded, translation } from '../geometry.js';
import { applyClipPath, applyMask, clipTo, rectangleDraft } from './clipping.js';
import { lengthOf, type Context } from './context.js';
import { childrenOf, hrefOf, lookUp, textOf } from './document.js';
import { branchOf, group, hasFilters, isPlainGroup, userBoxOf, type Draft } from './draft.js';
import { applyFilter } from './filters.js';
import { drawShape } from './painting.js';
import { SHAPES } from './shapes.js';
import {
  about,
  fitViewBox,
  parseFraction,
  parseOrigin,
  parseTransform,
  parseViewBox,
} from './values.js';

/** A scene nests 100 deep, and a clip or a filter may add a level. */
const MAX_NESTING = 90;

const LABELS: Record<string, string | undefined> = {
  g: 'Group',
  a: 'Link',
  svg: 'Group',
  switch: 'Group',
  use: 'Copy',
  path: 'Path',
  rect: 'Rectangle',
  circle: 'Circle',
  ellipse: 'Ellipse',
  line: 'Line',
  polyline: 'Polyline',
  polygon: 'Polygon',
};

const TEXT = 'Text was left out. Convert it to outlines before saving the SVG.';
const LEFT_OUT: Record<string, string | undefined> = {
  text: TEXT,
  flowRoot: TEXT,
  image: 'Images were left out.',
  foreignObject: 'Embedded HTML was left out.',
};

/** The name that an element had in the program that saved it. */
export function nameOf(element: Element): string | undefined {
  const { attribs } = element;
  // Illustrator spells a name into the id, with escapes, and a tail that makes it unique.
  const fromId = attribs.id
    ?.replace(/_\d{30,}_$|(?<!_x[\dA-F]*)_\d+_$/, '')
    .replace(/_x([\dA-F]{2,4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  const title = textOf(childrenOf(element).find(({ name }) => name === 'title')).trim();
  return (
    attribs['inkscape:label'] ??
    attribs['data-name'] ??
    attribs['serif:id'] ??
    (title || fromId || attribs['aria-label'])
  );
}

function within(element: Element, context: Context): Context {
  const { trail, reader } = context;
  if (trail.includes(element)) {
    const { id = '' } = element.attribs;
    reader.report.fail(
      trail.at(-1)!,
      `The ${element.name} ${JSON.stringify(id.slice(0, 40))} is drawn within itself, without end.`,
    );
  }
  if (trail.length > MAX_NESTING)
    reader.report.fail(element, `This SVG is nested more than ${MAX_NESTING} deep.`);
  reader.report.spend('elements', 1, element);
  return { ...context, trail: [...trail, element] };
}

export function drawContent(definition: Element, context: Context): Draft[] {
  const style = context.reader.cascade.styleInPlace(definition);
  return drawChildren(definition, { ...within(definition, context), style });
}

export function drawChildren(element: Element, context: Context): Draft[] {
  const children = childrenOf(element).filter(meetsConditions);
  const drawable = ({ name }: Element): boolean =>
    Object.hasOwn(LABELS, name) || Object.hasOwn(LEFT_OUT, name);
  const chosen = element.name === 'switch' ? children.filter(drawable).slice(0, 1) : children;
  return chosen.flatMap((child) => drawElement(child, context) ?? []);
}

/** The language is taken to be English, so that a file gives one scene on every machine. */
function meetsConditions({ attribs: { requiredExtensions, systemLanguage } }: Element): boolean {
  return requiredExtensions === undefined && /(^|,)\s*en\b/i.test(systemLanguage ?? 'en');
}

function drawElement(element: Element, parent: Context, use?: Element): Draft | null {
  const { name: tag, attribs } = element;
  const { cascade, report } = parent.reader;
  if (Object.hasOwn(LEFT_OUT, tag)) report.note('omitted', element, LEFT_OUT[tag]!);
  if (!Object.hasOwn(LABELS, tag) && !(use && tag === 'symbol')) return null;
  if (parent.isClip && !SHAPES.test(tag) && tag !== 'use') return null;

  const style = cascade.styleOf(element, parent.style);
  const isHidden =
    (style.display === 'none' && tag !== 'symbol') ||
    (SHAPES.test(tag) && /hidden|collapse/.test(style.visibility ?? ''));
  if (isHidden && parent.isClip) return null;
  const context = { ...within(element, parent), style };
  context.matrix = product(parent.matrix, transformOf(element, context));
  if (tag === 'use') {
    const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, context) ?? 0);
    context.matrix = product(context.matrix, translation(x, y));
  }
  const { a, b, c, d } = context.matrix;
  if (a * d === b * c) return null;

  const content = drawOwn(element, context, use);
  let draft = content && applyEffects(content, element, context);
  if (!draft) return null;
  // A copy that adds nothing of its own needs no layer of its own.
  if (tag === 'use' && draft.children.length === 1 && isPlainGroup(draft)) {
    draft = { ...draft.children[0], name: nameOf(element) ?? draft.children[0].name };
  }
  if (isHidden) draft.visible = false;
  if (attribs['sodipodi:insensitive'] === 'true') draft.locked = true;
  return draft;
}

/** What an element draws, before its filter, clip, mask and opacity. */
function drawOwn(element: Element, context: Context, use?: Element): Draft | null {
  const { name: tag, attribs } = element;
  const name = nameOf(element) ?? LABELS[tag] ?? 'Symbol';
  if (SHAPES.test(tag)) return drawShape(element, name, context);
  if (tag === 'svg' || tag === 'symbol') return drawViewport(element, name, context, use);
  if (tag !== 'use') {
    const children = drawChildren(element, context);
    return children.length > 0 || attribs['inkscape:groupmode'] === 'layer'
      ? group(name, children)
      : null;
  }
  const { document, report } = context.reader;
  const target = lookUp(document, hrefOf(element));
  if (!target) report.note('omitted', element, 'A reference leads to nothing in this file.');
  const copy =
    target &&
    meetsConditions(target) &&
    drawElement(target, { ...context, host: context.style }, element);
  return copy ? group(name, [copy]) : null;
}

function transformOf(element: Element, context: Context): Matrix {
  const { style, viewport } = context;
  if (!style.transform) return new Matrix();
  let box = new Rectangle(0, 0, viewport.width, viewport.height);
  if (/(fill|stroke|content|border)-box/.test(style['transform-box'] ?? '')) {
    const draft = drawOwn(element, context);
    if (draft) box = userBoxOf(draft, context.matrix);
  }
  return about(
    parseTransform(style.transform, box)!,
    ...parseOrigin(style['transform-origin'] ?? '0 0', box),
  );
}

/** A nested `svg`, or a `symbol`, either of which takes its size from the `use` that draws it. */
function drawViewport(
  element: Element,
  name: string,
  context: Context,
  use?: Element,
): Draft | null {
  const [x, y] = ['x', 'y'].map((key) => lengthOf(element, key, context) ?? 0);
  const [width, height] = (['width', 'height'] as const).map(
    (key) =>
      (use && lengthOf(use, key, context)) ??
      lengthOf(element, key, context) ??
      context.viewport[key],
  );
  const port = new Rectangle(x, y, width, height);
  const viewBox = parseViewBox(element.attribs.viewBox);
  if (port.isEmpty() || viewBox?.isEmpty()) return null;
  const fit = fitViewBox(viewBox, port, element.attribs.preserveAspectRatio);
  const matrix = product(context.matrix, translation(x, y), fit);
  const draft = group(
    name,
    drawChildren(element, { ...context, matrix, viewport: viewBox ?? port }),
  );
  if (draft.children.length === 0) return null;
  if (/visible|auto/.test(context.style.overflow ?? '')) return draft;
  return clipTo(draft, rectangleDraft('Clip', port, context.matrix), context);
}

export function blends({ blendMode = 'normal' }: Draft): boolean {
  return blendMode !== 'normal' && blendMode !== 'layer';
}

/** Applies an element's filter, clip path, mask, opacity and blend mode, in SVG's order. */
export function applyEffects(content: Draft, element: Element, context: Context): Draft | null {
  const { style, reader, isClip } = context;
  if (isClip) return applyClipPath(content, element, context);
  let draft: Draft | null = content;
  for (const apply of [applyFilter, applyClipPath, applyMask])
    draft &&= apply(draft, element, context);
  if (!draft) return null;

  const alpha = rounded(parseFraction(style.opacity), 4);
  if (alpha < 1) draft.alpha = alpha;
  // SVG fades a group as one picture, and Flash each part by itself unless it is told otherwise.
  const overlaps = (): boolean =>
    branchOf(draft)
      .flatMap(({ fill, line, mask }) => (mask ? [] : [fill, line]))
      .filter(Boolean).length > 1;
  const isIsolated =
    alpha < 1 ||
    style.isolation === 'isolate' ||
    [style['clip-path'], style.mask].some((value) => value && value !== 'none');
  if (
    (alpha < 1 && !hasFilters(draft) && overlaps()) ||
    (isIsolated && branchOf(draft).some(blends))
  )
    draft.blendMode = 'layer';

  const mode = style['mix-blend-mode'] ?? 'normal';
  const known = Object.entries(CSS_BLEND_MODES).find(([, css]) => css === mode)?.[0];
  if (known) draft.blendMode = known as LayerBlendMode;
  else if (mode !== 'normal')
    reader.report.note('omitted', element, 'A blend mode that Flash lacks was left out.');
  return draft;
}
