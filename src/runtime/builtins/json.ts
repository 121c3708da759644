import {
  builtinPrototypeFor,
  formatDate,
  isClass,
  numberedError,
  stringOf,
  type Untyped,
} from '../../lang/index.js';
import { classOf, publicNames, traitsOf } from '../traits.js';

/** ActionScript's `JSON.parse`. */
export function parseJson(text: string, revive: Untyped = null): Untyped {
  try {
    if (text == null) throw new SyntaxError('There is no text.');
    return JSON.parse(text, revive ?? undefined);
  } catch (cause) {
    if (!(cause instanceof SyntaxError) || 'errorID' in cause) throw cause;
    throw Object.assign(numberedError(SyntaxError, 1132, 'Invalid JSON parse input.'), { cause });
  }
}

/** Flash writes only the name of these two classes. */
function opaqueName(item: unknown): string | undefined {
  for (let at = typeof item === 'object' && item; at; at = Object.getPrototypeOf(at)) {
    const { name } = classOf(at);
    if ((name === 'Dictionary' || name === 'ByteArray') && !traitsOf(classOf(at))?.name)
      return name;
  }
  return undefined;
}

/** ActionScript's `JSON.stringify`, which writes an instance's public fields and getters. */
export function toJson(value: Untyped, replacer: Untyped = null, space: Untyped = null): string {
  if (replacer !== null && typeof replacer !== 'function' && !Array.isArray(replacer)) {
    const text =
      'Replacer argument to JSON stringifier must be an array or a two parameter function.';
    throw numberedError(TypeError, 1131, text);
  }
  const isNameLike = (name: unknown): boolean =>
    typeof name === 'string' || typeof name === 'number';
  const wanted = Array.isArray(replacer) && [...new Set(replacer.filter(isNameLike).map(String))];
  const width = typeof space === 'number' && space > 0 ? Math.min(space, 10) : 0;
  const gap = typeof space === 'string' ? space.slice(0, 10) : ' '.repeat(width);
  const enclosing = new Set<object>();

  function write(holder: Untyped, key: string, item: Untyped, indent: string): string | undefined {
    // A program may say how all dates, say, are written, by a function on their prototype.
    const added = typeof item === 'object' ? builtinPrototypeFor(item) : undefined;
    const isNative = item?.toJSON === undefined || item instanceof Date;
    if (isNative && typeof added?.toJSON === 'function' && !Object.hasOwn(item, 'toJSON'))
      item = added.toJSON.call(item, key);
    else if (item?.toJSON === Date.prototype.toJSON) item = formatDate(item, 'full');
    else if (typeof item?.toJSON === 'function') item = item.toJSON(key);
    else item = opaqueName(item) ?? item;
    if (typeof replacer === 'function') item = replacer.call(holder, key, item);
    if (typeof item === 'number' && Number.isFinite(item)) return stringOf(item);
    if (isClass(item)) item = { length: 1, prototype: {}, ...item };
    if (typeof item !== 'object' || item === null) return JSON.stringify(item);

    if (enclosing.has(item))
      throw numberedError(TypeError, 1129, 'Cyclic structure cannot be converted to JSON string.');
    enclosing.add(item);
    const inner = indent + gap;
    const parts = Array.isArray(item)
      ? Array.from(item, (each, index) => write(item, String(index), each, inner) ?? 'null')
      : (wanted || publicNames(item)).flatMap((name) => {
          const text = write(item, name, item[name], inner);
          return text === undefined ? [] : `${JSON.stringify(name)}:${gap && ' '}${text}`;
        });
    enclosing.delete(item);
    const body =
      gap && parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${indent}` : parts.join();
    return Array.isArray(item) ? `[${body}]` : `{${body}}`;
  }

  return write({ '': value ?? null }, '', value ?? null, '') ?? 'null';
}
