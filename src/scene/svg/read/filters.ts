/**
 * Finds the blurs and shadows in a filter. Each drawing program builds a shadow from primitives of
 * its own choice, so they are not matched but evaluated, on descriptions of pictures.
 */
import type { Element } from 'domhandler';
import { Matrix } from '../../../geom/index.js';
import { checkedData } from '../../file/save.js';
import type { Ink, LayerData } from '../../layer-data.js';
import { SceneGraph } from '../../scene-graph.js';
import { boxBlurOf } from '../blur.js';
import { isAxisAligned, product, rounded, scaling, stretchOf } from '../geometry.js';
import type { Style } from './cascade.js';
import { definitionOf } from './clipping.js';
import { inkOf, parseColor } from './color.js';
import type { Context } from './context.js';
import { childrenOf } from './document.js';
import { group, hasFilters, userBoxOf, type Draft } from './draft.js';
import { parseFraction, parseNumbers } from './values.js';

type Filters = Partial<Pick<LayerData, 'bevel' | 'blur' | 'shadow'>>;

/** The element itself, a flat colour, or the element's silhouette or its inside in a colour. */
interface Sheet extends Ink {
  of: 'source' | 'flood' | 'silhouette' | 'inside';
  dx: number;
  dy: number;
  deviation: number;
}

/** Sheets from back to front, or null for a picture that they cannot describe. */
type Picture = Sheet[] | null;

const PLAIN = { color: 0, alpha: 1, dx: 0, dy: 0, deviation: 0 };
const MAX_SHEETS = 16;

/** Applies an element's `filter`. Null means that nothing is left. */
export function applyFilter(draft: Draft, element: Element, context: Context): Draft | null {
  const { report } = context.reader;
  const filter = definitionOf(element, context.style.filter, 'filter', context);
  if (!filter) return draft;
  const own = savedFilters(filter, context.matrix);
  if (own) return filtered(draft, own);

  const sheets = evaluate(filter, context);
  if (sheets?.length === 0) return null;
  const at = sheets?.findIndex(({ of }) => of === 'source') ?? -1;
  const fits = ({ of, dx, dy }: Sheet, i: number): boolean =>
    i === at ? dx === 0 && dy === 0 : of === (i < at ? 'silhouette' : 'inside');
  if (!sheets || at < 0 || !sheets.every(fits)) {
    report.note('omitted', element, 'A filter that is no plain blur or shadow was left out.');
    return draft;
  }
  if (sheets.length === 1 && sheets[0].deviation === 0) return draft;
  report.note(
    'approximated',
    element,
    "Blurs and shadows became Flash's, which are a little different.",
  );

  const box =
    filter.attribs.primitiveUnits === 'objectBoundingBox' ? userBoxOf(draft, context.matrix) : null;
  const matrix = product(context.matrix, box ? scaling(box.width, box.height) : new Matrix());
  const [most, least] = stretchOf(matrix);
  const scale = Math.sqrt(most * least);
  for (const { of, color, alpha, dx, dy, deviation } of [
    ...sheets.slice(at),
    ...sheets.slice(0, at).reverse(),
  ]) {
    const blur = boxBlurOf(deviation * scale);
    const [x, y] = [matrix.a * dx + matrix.c * dy, matrix.b * dx + matrix.d * dy];
    const light = {
      distance: rounded(Math.hypot(x, y), 2),
      angle: rounded((Math.atan2(y, x) * 180) / Math.PI, 1),
      strength: 1,
    };
    if (of !== 'source')
      draft = filtered(draft, {
        shadow: {
          ...light,
          ...blur,
          color,
          alpha: rounded(Math.min(alpha, 1), 4),
          inner: of === 'inside',
        },
      });
    else if (deviation > 0) draft = filtered(draft, { blur });
  }
  return draft;
}

function filtered(draft: Draft, filters: Filters): Draft {
  return { ...(hasFilters(draft) ? group(draft.name, [draft]) : draft), ...filters };
}

/** The very settings from which `saveSvg` made a filter, unless the drawing has been turned or scaled since. */
function savedFilters({ attribs }: Element, matrix: Matrix): Filters | null {
  if (!attribs['data-twips'] || !isAxisAligned(matrix) || matrix.a !== 1 || matrix.d !== 1)
    return null;
  try {
    const { bevel, blur, shadow } = JSON.parse(attribs['data-twips']);
    const scene = new SceneGraph();
    Object.assign(scene.root, { bevel, blur, shadow });
    const [checked] = checkedData(scene).layers;
    return { bevel: checked.bevel, blur: checked.blur, shadow: checked.shadow };
  } catch {
    return null;
  }
}

function evaluate(filter: Element, { reader: { cascade, report } }: Context): Picture {
  const inherited = cascade.styleInPlace(filter);
  const results = new Map<string | undefined, Picture>([
    ['SourceGraphic', [{ ...PLAIN, of: 'source' }]],
    ['SourceAlpha', [{ ...PLAIN, of: 'silhouette' }]],
  ]);
  const primitives = childrenOf(filter).filter(({ name }) => name.startsWith('fe'));
  report.spend('points', primitives.length, filter);
  let last = primitives.length > 0 ? results.get('SourceGraphic')! : null;
  const input = (name?: string): Picture => (results.has(name) ? results.get(name)! : last);
  for (const primitive of primitives) {
    last = applyPrimitive(primitive, cascade.styleOf(primitive, inherited), input);
    if (last && last.length > MAX_SHEETS) last = null;
    if (primitive.attribs.result) results.set(primitive.attribs.result, last);
  }
  return last;
}

function stacked(...pictures: Picture[]): Picture {
  return pictures.includes(null) ? null : (pictures.flat() as Sheet[]);
}

function applyPrimitive(
  primitive: Element,
  style: Style,
  input: (name?: string) => Picture,
): Picture {
  const { name, attribs } = primitive;
  const [top, bottom] = [input(attribs.in), input(attribs.in2)];
  const [sheet, under] = [top, bottom].map((picture) =>
    picture?.length === 1 ? picture[0] : undefined,
  );
  const number = (key: string, initial: number = 0): number =>
    parseNumbers(attribs[key])[0] ?? initial;
  const flood = (): Ink => {
    const { color, alpha } = parseColor(style['flood-color'] ?? 'black', style.color)!;
    return { color, alpha: alpha * parseFraction(style['flood-opacity']) };
  };
  const deviation = (initial: number): number => {
    const [x = initial, y = x] = parseNumbers(attribs.stdDeviation);
    return Math.max((x + y) / 2, 0);
  };
  const each = (change: (sheet: Sheet) => Partial<Sheet>): Picture =>
    top?.map((sheet) => ({ ...sheet, ...change(sheet) })) ?? null;

  switch (name) {
    case 'feFlood':
      return flood().alpha === 0 ? [] : [{ ...PLAIN, ...flood(), of: 'flood' }];
    case 'feOffset':
      return each(({ dx, dy }) => ({ dx: dx + number('dx'), dy: dy + number('dy') }));
    case 'feGaussianBlur':
      return each((sheet) => ({ deviation: Math.hypot(sheet.deviation, deviation(0)) }));
    case 'feMorphology':
      // Flash's shadows have no spread.
      return sheet?.of === 'silhouette' ? top : null;
    case 'feDropShadow':
      return stacked(
        [
          {
            ...flood(),
            of: 'silhouette',
            dx: number('dx', 2),
            dy: number('dy', 2),
            deviation: deviation(2),
          },
        ],
        top,
      );
    case 'feMerge':
      return stacked(
        ...childrenOf(primitive)
          .slice(0, MAX_SHEETS + 1)
          .map((node) => input(node.attribs.in)),
      );
    case 'feBlend':
      return stacked(bottom, top);
    case 'feColorMatrix':
      return sheet ? recolored(sheet, attribs, style) : null;
    case 'feComponentTransfer': {
      const [only, other] = childrenOf(primitive);
      const fades = only?.name === 'feFuncA' && only.attribs.type === 'linear' && !other;
      const slope = Math.max(parseNumbers(only?.attribs.slope)[0] ?? 1, 0);
      return fades && sheet && sheet.of !== 'source'
        ? [{ ...sheet, alpha: sheet.alpha * slope }]
        : null;
    }
    case 'feComposite': {
      const { operator = 'over' } = attribs;
      if (operator === 'over') return stacked(bottom, top);
      if (!sheet || !under || under.of === 'flood') return null;
      if (operator === 'in' && sheet.of === 'flood') {
        const of = under.of === 'source' ? 'silhouette' : under.of;
        return [{ ...under, of, color: sheet.color, alpha: sheet.alpha * under.alpha }];
      }
      if (sheet.of !== 'silhouette') return null;
      // A shadow with the shape cut out of it looks the same behind that shape, if it is opaque.
      if (operator === 'out') return top;
      const subtracts = operator === 'arithmetic' && number('k2') === -1 && number('k3') === 1;
      return subtracts ? [{ ...sheet, of: 'inside' }] : null;
    }
    default:
      return null;
  }
}

/** Follows a colour matrix that paints everything in one colour. */
function recolored(
  sheet: Sheet,
  { type = 'matrix', values }: Record<string, string>,
  style: Style,
): Picture {
  const matrix = parseNumbers(values);
  const isBlack = sheet.of !== 'source' && sheet.color === 0;
  const isFlat = matrix.every(
    (value, i) => value === 0 || i === 18 || (i < 15 && i % 5 === 4) || (isBlack && i % 5 < 3),
  );
  if (type !== 'matrix' || matrix.length !== 20 || !isFlat) return null;
  const isLinear = style['color-interpolation-filters'] !== 'sRGB';
  const channels = [4, 9, 14].map((i) => (isLinear ? matrix[i] ** (1 / 2.2) : matrix[i]));
  return [
    {
      ...sheet,
      ...inkOf(channels, sheet.alpha * matrix[18]),
      of: sheet.of === 'source' ? 'silhouette' : sheet.of,
    },
  ];
}
