import { matrixType, type Scalar, type ValueType, vectorType } from './program.js';

const SCALARS = new Map<string, Scalar>([
  ['f', 'float'],
  ['f32', 'float'],
  ['i', 'int'],
  ['i32', 'int'],
  ['bool', 'bool'],
]);

/** The type that some WGSL names, if a parameter can have it. */
export function valueTypeOf(wgsl: string): ValueType | null {
  const text = wgsl.replace(/\s/g, '');
  const side = /^mat([234])x\1(?:f|<f32>)$/.exec(text)?.[1];
  if (side) return matrixType(Number(side));
  const [, size = '', short, long, alone] =
    /^vec([234])(?:([fi])|<(f32|i32|bool)>)$|^(f32|i32|bool)$/.exec(text) ?? [];
  const scalar = SCALARS.get(short ?? long ?? alone);
  return scalar ? vectorType(scalar, Number(size || 1)) : null;
}

/** The scalars of a literal such as `0.5`, `true` or `vec2f(1, 2)`; null if it is not one. */
export function scalarsOf(literal: string, type: ValueType): (number | boolean)[] | null {
  const inside =
    /^(?:vec|mat|f32|i32|bool)[\w<>\s]*\(([^()]*)\)$/.exec(literal.trim())?.[1] ?? literal;
  const texts = inside.split(',').map((text) => text.trim());
  if (texts.at(-1) === '') texts.pop();
  const values = texts.map((text) => scalarOf(text, type.scalar));
  if (values.includes(null)) return null;
  if (values.length > 1) return values.length === type.count ? (values as number[]) : null;
  return new Array(type.count).fill(values[0] ?? (type.scalar === 'bool' ? false : 0));
}

function scalarOf(text: string, scalar: Scalar): number | boolean | null {
  if (scalar === 'bool') return text === 'true' ? true : text === 'false' ? false : null;
  const [, minus, digits] = /^(-?)\s*(0x[\da-f]+|[\d.][\d.e+-]*)[fi]?$/i.exec(text) ?? [];
  const value = minus ? -Number(digits) : Number(digits);
  return (scalar === 'int' ? Number.isInteger(value) : Number.isFinite(value)) ? value : null;
}
