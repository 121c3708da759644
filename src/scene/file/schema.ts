/** The scene file, as docs/strokes-and-scenes.md describes it. Version 2 only adds keys to version 1. */
import * as v from 'valibot';
import { identityTransform, type LayerData } from '../layer-data.js';

export const FORMAT = 'twips-scene';
export const VERSION = 2;

/** Far beyond what Flash's twips can hold, and small enough that no product of two overflows. */
export const LARGEST = 1e9;
/** Flash Player 10's largest stage. */
export const LARGEST_PAGE = 8191;

export interface StoredLayer extends Required<LayerData> {
  /** Indices into the file's layers, from back to front. */
  children: number[];
}

export interface StoredScene {
  format: typeof FORMAT;
  version: 1 | typeof VERSION;
  name: string;
  width: number;
  height: number;
  backgroundColor: number;
  selected: number;
  layers: StoredLayer[];
}

type Schema<T> = v.GenericSchema<unknown, T>;

function between(low: number, high: number): Schema<number> {
  const expected = `must be a number from ${low} to ${high}`;
  return v.pipe(v.number(expected), v.minValue(low, expected), v.maxValue(high, expected));
}

function whole(low: number, high: number): Schema<number> {
  return v.pipe(between(low, high), v.integer('must be a whole number'));
}

function mustBeOneOf(words: readonly string[]): string {
  return `must be one of ${words.map((word) => `"${word}"`).join(', ')}`;
}

function word<const T extends string>(...words: T[]): v.PicklistSchema<T[], string> {
  return v.picklist(words, mustBeOneOf(words));
}

function list<T>(item: Schema<T>): Schema<T[]> {
  return v.array(item, 'must be a list');
}

/** An unknown key is refused, since dropping it would lose it at the next save. */
function record<const E extends v.ObjectEntries>(
  entries: E,
): v.StrictObjectSchema<E, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected }: v.StrictObjectIssue) => {
    if (expected === 'Object') return 'must be an object';
    return expected === 'never' ? 'is not part of the format' : 'is missing';
  });
}

function color(): Schema<number> {
  const expected = 'must be a colour like "#ff6600"';
  return v.pipe(
    v.string(expected),
    v.regex(/^#[\da-f]{6}$/i, expected),
    v.transform((text) => parseInt(text.slice(1), 16)),
  );
}

function layerSchema(): Schema<StoredLayer> {
  const number = between(-LARGEST, LARGEST);
  const flag = v.boolean('must be true or false');
  const alpha = v.optional(between(0, 1), 1);
  const ink = { color: color(), alpha };
  const blur = { blur: between(0, 255), quality: whole(0, 15) };
  const light = { distance: number, angle: number, ...blur, strength: between(0, 255) };
  const orNone = <T>(schema: Schema<T>): Schema<T | null> => v.nullish(schema, null);

  const points = (
    isCount: (count: number) => boolean,
    expected: string,
  ): Schema<LayerData['points']> =>
    v.pipe(
      list(record({ x: number, y: number })),
      v.check(({ length }) => length >= 2 && isCount(length), `must hold ${expected} points`),
    );
  const corners = points((count) => count === 2, 'two');
  const figure = v.variant(
    'type',
    [
      record({ type: word('line'), points: points(() => true, 'two or more') }),
      record({
        type: word('curve'),
        points: points((count) => count % 2 === 1, '3, 5, 7 or more'),
      }),
      record({
        type: word('stroke'),
        points: points((count) => count % 3 === 1, '4, 7, 10 or more'),
      }),
      record({ type: word('ellipse'), points: corners }),
      record({
        type: word('rectangle'),
        points: corners,
        radius: v.optional(between(0, LARGEST), 0),
      }),
    ],
    ({ path }) =>
      path ? mustBeOneOf(['line', 'curve', 'stroke', 'ellipse', 'rectangle']) : 'must be an object',
  );
  const stops = v.pipe(
    list(record({ ...ink, ratio: whole(0, 255) })),
    v.check(({ length }) => length >= 1 && length <= 15, 'must hold from 1 to 15 stops'),
  );
  const gradient = record({
    type: word('linear', 'radial'),
    stops,
    angle: v.optional(number, 0),
    matrix: v.optional(
      record({ a: number, b: number, c: number, d: number, tx: number, ty: number }),
    ),
    spread: v.optional(word('pad', 'reflect', 'repeat')),
    interpolation: v.optional(word('rgb', 'linearRGB')),
    focus: v.optional(between(-1, 1)),
  });
  const fill = v.variant('type', [record({ type: word('solid'), ...ink }), gradient], ({ path }) =>
    path ? mustBeOneOf(['solid', 'linear', 'radial']) : 'must be an object',
  );
  const line = record({
    thickness: between(0, 255),
    ...ink,
    caps: v.optional(word('round', 'square', 'none'), 'round'),
    joints: v.optional(word('round', 'bevel', 'miter'), 'round'),
    miterLimit: v.optional(between(1, 255)),
    gradient: v.optional(gradient),
  });
  const transform = record({
    x: number,
    y: number,
    scaleX: number,
    scaleY: number,
    rotation: number,
  });

  return record({
    name: v.string('must be text'),
    kind: word('shape', 'path'),
    children: v.optional(list(whole(0, LARGEST)), () => []),
    transform: v.optional(transform, identityTransform),
    visible: v.optional(flag, true),
    alpha,
    line: orNone(line),
    fill: orNone(fill),
    bevel: orNone(record({ ...light, highlight: record(ink), shadow: record(ink) })),
    blur: orNone(record(blur)),
    shadow: orNone(record({ ...light, ...ink, inner: v.optional(flag, false) })),
    winding: v.optional(word('evenOdd', 'nonZero'), 'evenOdd'),
    // prettier-ignore
    blendMode: v.optional(word(
      'normal', 'layer', 'multiply', 'screen', 'darken', 'lighten', 'difference', 'overlay', 'hardlight', 'add',
    ), 'normal'),
    mask: orNone(word('outline', 'alpha', 'luminance')),
    locked: v.optional(flag, false),
    points: v.optional(list(record({ x: number, y: number, corner: v.optional(flag) })), () => []),
    figures: v.optional(list(figure), () => []),
  });
}

/** @internal Its type is valibot's, which is copied into the package without its declarations. */
export function sceneSchema(): Schema<StoredScene> {
  return record({
    format: v.literal(FORMAT),
    version: v.picklist([1, VERSION], `must be 1 or ${VERSION}`),
    name: v.string('must be text'),
    width: whole(1, LARGEST_PAGE),
    height: whole(1, LARGEST_PAGE),
    backgroundColor: color(),
    selected: v.optional(whole(0, LARGEST), 0),
    layers: v.pipe(list(layerSchema()), v.nonEmpty('must hold at least the root layer')),
  });
}
