import type { Element } from 'domhandler';
import { Matrix, Rectangle } from '../../../geom/index.js';
import { checkedData } from '../../file/save.js';
import { LARGEST_PAGE } from '../../file/schema.js';
import { SceneGraph } from '../../scene-graph.js';
import { StrokeLayer } from '../../stroke-layer.js';
import { product, scaling } from '../geometry.js';
import { Cascade, fontSizeOf, type Style } from './cascade.js';
import { parseColor } from './color.js';
import type { Context, Reader } from './context.js';
import { decodeSvg } from './decode.js';
import { childrenOf, parseDocument, textOf, type SvgDocument } from './document.js';
import { addDrafts, branchOf, group, isPlainGroup, paintedBoxOf, type Draft } from './draft.js';
import { applyEffects, blends, drawChildren, drawContent } from './elements.js';
import type { SvgNote } from './note.js';
import { Report } from './report.js';
import { fitViewBox, parseLength, parseViewBox, type Size } from './values.js';

/** A page up to this size is scaled down to fit a stage. A larger one is taken for a mistake. */
const LARGEST_SIZE = 1e6;

/** A scene made from an SVG file, and what could not be kept as it was. */
export interface OpenedSvg {
  scene: SceneGraph;
  notes: SvgNote[];
}

/**
 * Reads an SVG file into a new scene. It runs no script and loads nothing.
 * @param source The file's text, or its bytes, which may be compressed as SVGZ.
 * @param name The scene's name, if the file has no title.
 * @throws SceneFileError, which names the place and the fault.
 */
export function openSvg(source: string | Uint8Array, name: string = 'Drawing'): OpenedSvg {
  const report = new Report(decodeSvg(source));
  const document = parseDocument(report);
  const { root } = document;
  noteBehaviour(document, report);
  try {
    const scene = readScene(document, report);
    scene.name = textOf(childrenOf(root).find(({ name }) => name === 'title')).trim() || name;
    checkedData(scene);
    return { scene, notes: report.notes };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return report.fail(root, `This SVG goes beyond what a scene can hold. ${error.message}`);
  }
}

function noteBehaviour({ elements }: SvgDocument, report: Report): void {
  for (const element of elements) {
    if (
      /(^|:)script$/.test(element.name) ||
      Object.keys(element.attribs).some((name) => /^on[a-z]+$/.test(name) && name !== 'only')
    ) {
      report.note('omitted', element, 'Scripts were left out, and not run.');
    }
    if (/^(animate\w*|set)$/.test(element.name))
      report.note('omitted', element, 'Animation was left out.');
  }
}

function readScene(document: SvgDocument, report: Report): SceneGraph {
  const { root } = document;
  const cascade = new Cascade(document, report);
  const style = cascade.styleInPlace(root);
  const viewBox = parseViewBox(root.attribs.viewBox);
  const size = sizeOf(root, style, viewBox, report);
  const longest = size ? Math.max(size.width, size.height) : 0;
  const shrink = Math.min(LARGEST_PAGE / longest, 1);
  if (shrink < 1)
    report.note(
      'converted',
      root,
      `The page was scaled down to ${LARGEST_PAGE} pixels, the most that a stage has.`,
    );
  if (style.transform)
    report.note('omitted', root, 'The transform of the whole page was left out.');
  const page = size && new Rectangle(0, 0, size.width * shrink, size.height * shrink);

  const reader: Reader = { document, cascade, report, page, drawContent };
  const context: Context = {
    reader,
    matrix: size
      ? product(scaling(shrink), fitViewBox(viewBox, size, root.attribs.preserveAspectRatio))
      : new Matrix(),
    // The last is the size that CSS gives a picture that has none.
    viewport: viewBox ?? size ?? { width: 300, height: 150 },
    style,
    trail: [root],
    isClip: false,
    host: {},
  };
  const scene = new SceneGraph();
  const drafts = drawChildren(root, context);
  const background = backgroundOf(root, style, drafts);
  const whole = applyEffects(group('Artwork', drafts), root, context) ?? group('', []);
  // What blends in an SVG does not blend with the page behind it.
  if (background === null && branchOf(whole).some(blends)) whole.blendMode ??= 'layer';

  const extent = page ?? paintedBoxOf(whole) ?? new Rectangle(0, 0, 300, 150);
  if (!page && Math.max(extent.right, extent.bottom) > LARGEST_PAGE) {
    report.note(
      'approximated',
      root,
      `The file gives no size, and its drawing reaches past a page of ${LARGEST_PAGE} pixels.`,
    );
  }
  [scene.width, scene.height] = [extent.right, extent.bottom].map((edge) =>
    Math.min(Math.max(page ? Math.round(edge) : Math.ceil(edge), 1), LARGEST_PAGE),
  );
  scene.backgroundColor = background ?? 0xffffff;
  scene.updateStrokeAt(new StrokeLayer({ name: 'Page', line: null }), 0);
  addDrafts(scene, isPlainGroup(whole) ? whole.children : [whole]);
  return scene;
}

/** The page's colour: that of the rectangle which `saveSvg` marks, which it takes from `drafts`, or of CSS. */
function backgroundOf(root: Element, style: Style, drafts: Draft[]): number | null {
  const first = childrenOf(root).find(
    ({ name }) => name !== 'title' && name !== 'defs' && !name.includes(':'),
  );
  const fill = drafts[0]?.fill;
  if (first?.attribs['data-twips'] === 'page' && fill?.type === 'solid' && fill.alpha === 1) {
    drafts.shift();
    return fill.color;
  }
  const ink = parseColor(style['background-color'] ?? style.background ?? '');
  return ink?.alpha === 1 ? ink.color : null;
}

/** The page's size in pixels, or null if the file leaves that open. */
function sizeOf(
  root: Element,
  style: Style,
  viewBox: Rectangle | null,
  report: Report,
): Size | null {
  // A percentage is of a window that there is not.
  const [width, height] = ['width', 'height'].map(
    (key) =>
      parseLength(style[key], NaN, fontSizeOf(style)) ??
      parseLength(root.attribs[key], NaN, fontSizeOf(style)),
  );
  if (!viewBox && (width === null || height === null)) return null;
  const aspect = viewBox ? viewBox.width / viewBox.height : 1;
  const size = {
    width: width ?? (height === null ? viewBox!.width : height * aspect),
    height: height ?? (width === null ? viewBox!.height : width / aspect),
  };
  if (viewBox?.isEmpty()) report.fail(root, 'The viewBox of this SVG has no area.');
  if ([size.width, size.height].every((side) => side > 0 && side <= LARGEST_SIZE)) return size;
  return report.fail(
    root,
    `The page is ${size.width} × ${size.height} pixels. Each side must be above 0 and at most 1,000,000.`,
  );
}
