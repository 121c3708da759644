/** The small languages of SVG's attributes: numbers, lengths, transforms and view boxes. */
import { Matrix, Rectangle } from '../../../geom/index.js';
import { product, rotation, scaling, translation } from '../geometry.js';

const QUANTITY = /([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)/gi;

export const DEFAULT_FONT_SIZE = 16;

export interface Size {
  width: number;
  height: number;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The numbers of a list with their units, or null if it holds anything else. */
function quantitiesOf(text: string): [value: number, unit: string][] | null {
  if (/[^\s,]/.test(text.replace(QUANTITY, ''))) return null;
  return [...text.matchAll(QUANTITY)].map(([, value, unit]) => [+value, unit.toLowerCase()]);
}

/** The plain numbers with which a list begins. */
export function parseNumbers(text: string = ''): number[] {
  const valid = /^[\d\s,.e+-]*/i.exec(text)![0];
  return [...valid.matchAll(QUANTITY)].map(([, value]) => +value);
}

function inPixels([value, unit]: [number, string], whole: number, fontSize: number): number {
  // prettier-ignore
  const units = new Map([
    ['', 1], ['px', 1], ['in', 96], ['cm', 96 / 2.54], ['mm', 96 / 25.4], ['q', 96 / 101.6], ['pt', 4 / 3], ['pc', 16],
    ['%', whole / 100], ['em', fontSize], ['ex', fontSize / 2], ['ch', fontSize / 2], ['rem', DEFAULT_FONT_SIZE],
  ]);
  return value * (units.get(unit) ?? NaN);
}

/** Lengths in user units, or null. `whole` is what 100% comes to. */
export function parseLengths(
  text: string,
  whole: number,
  fontSize: number = DEFAULT_FONT_SIZE,
): number[] | null {
  const lengths = quantitiesOf(text)?.map((quantity) => inPixels(quantity, whole, fontSize));
  return lengths?.length && !lengths.some(Number.isNaN) ? lengths : null;
}

export function parseLength(
  text: string = '',
  whole: number = 1,
  fontSize?: number,
): number | null {
  const lengths = parseLengths(text, whole, fontSize);
  return lengths?.length === 1 ? lengths[0] : null;
}

/** An opacity or an offset, as a number or a percentage. */
export function parseFraction(text: string | undefined, initial: number = 1): number {
  return clamp(parseLength(text) ?? initial, 0, 1);
}

function inRadians([value, unit]: [number, string]): number {
  const turn = unit === 'rad' ? 2 * Math.PI : unit === 'grad' ? 400 : unit === 'turn' ? 1 : 360;
  return (2 * Math.PI * value) / turn;
}

export function parseAngle(text: string = ''): number {
  return inRadians(quantitiesOf(text)?.[0] ?? [0, '']);
}

/** A list of transforms in the syntax of SVG or of CSS, or null. Percentages are of `size`. */
export function parseTransform(text: string = '', size?: Size): Matrix | null {
  const calls = text.trim() === 'none' ? [''] : text.split(')');
  if (calls.pop()!.trim() !== '') return null;
  const matrix = new Matrix();
  for (const call of calls.reverse()) {
    const [name, args, extra] = call.replace(/^\s*,/, '').split('(');
    const values = args === undefined || extra !== undefined ? null : quantitiesOf(args);
    const step = values && transformOf(name.trim().toLowerCase(), values, size);
    if (!step) return null;
    matrix.concat(step);
  }
  return matrix;
}

function transformOf(name: string, values: [number, string][], size?: Size): Matrix | null {
  const at = (i: number, whole: number = 1): number =>
    inPixels(values[i], whole, DEFAULT_FONT_SIZE);
  const slope = (i: number): number => Math.tan(inRadians(values[i]));
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return new Matrix(...values.map(([value]) => value));
    case 'translate 1':
    case 'translatex 1':
      return translation(at(0, size?.width), 0);
    case 'translatey 1':
      return translation(0, at(0, size?.height));
    case 'translate 2':
    case 'translate3d 3':
      return translation(at(0, size?.width), at(1, size?.height));
    case 'scale 1':
    case 'scale 2':
      return scaling(at(0), at(values.length - 1));
    case 'scalex 1':
      return scaling(at(0), 1);
    case 'scaley 1':
      return scaling(1, at(0));
    case 'rotate 1':
      return rotation(inRadians(values[0]));
    case 'rotate 3':
      return about(rotation(inRadians(values[0])), at(1), at(2));
    case 'skew 1':
    case 'skewx 1':
      return new Matrix(1, 0, slope(0), 1);
    case 'skewy 1':
      return new Matrix(1, slope(0), 0, 1);
    case 'skew 2':
      return new Matrix(1, slope(1), slope(0), 1);
    default:
      return null;
  }
}

/** `matrix`, with (x, y) as its origin. */
export function about(matrix: Matrix, x: number, y: number): Matrix {
  return product(translation(x, y), matrix, translation(-x, -y));
}

/** The point of `box` that a `transform-origin` names. */
export function parseOrigin(text: string, box: Rectangle): [x: number, y: number] {
  const words = text.trim().split(/\s+/);
  if (words.length === 1) words.push('center');
  if (/top|bottom/.test(words[0]) || /left|right/.test(words[1])) words.reverse();
  const [x, y] = words.map((word) =>
    word
      .replace(/left|top/, '0')
      .replace('center', '50%')
      .replace(/right|bottom/, '100%'),
  );
  return [box.x + (parseLength(x, box.width) ?? 0), box.y + (parseLength(y, box.height) ?? 0)];
}

export function parseViewBox(text: string | undefined): Rectangle | null {
  const numbers = parseNumbers(text);
  return numbers.length === 4 && numbers[2] >= 0 && numbers[3] >= 0
    ? new Rectangle(...numbers)
    : null;
}

/** The matrix that shows a view box in a viewport at the origin, as `preserveAspectRatio` asks. */
export function fitViewBox(
  box: Rectangle | null,
  { width, height }: Size,
  ratio: string = '',
): Matrix {
  if (!box) return new Matrix();
  let [scaleX, scaleY] = [width / box.width, height / box.height];
  if (!ratio.includes('none')) {
    scaleX = scaleY = (ratio.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  }
  const share = (axis: string): number =>
    ratio.includes(`${axis}Min`) ? 0 : ratio.includes(`${axis}Max`) ? 1 : 0.5;
  return product(
    translation(
      (width - box.width * scaleX) * share('x'),
      (height - box.height * scaleY) * share('Y'),
    ),
    scaling(scaleX, scaleY),
    translation(-box.x, -box.y),
  );
}

/** The matrix from `objectBoundingBox` units to user units. */
export function boxMatrix({ x, y, width, height }: Rectangle): Matrix {
  return new Matrix(width, 0, 0, height, x, y);
}
