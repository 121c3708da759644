import { numberedError, type Untyped } from '../../lang/index.js';
import { escapeMultiByte, unescapeMultiByte } from '../utils/escape.js';

function decodeInto(variables: URLVariables, source: string): void {
  if (source === '') return;
  for (const pair of source.split('&')) {
    const equals = pair.indexOf('=');
    if (equals < 0) {
      const text =
        'The String passed to URLVariables.decode() must be a URL-encoded query string containing name/value pairs.';
      throw numberedError(Error, 2101, text);
    }
    const [name, value] = [pair.slice(0, equals), pair.slice(equals + 1)].map((part) =>
      unescapeMultiByte(part.replaceAll('+', ' ')),
    );
    const earlier = Object.hasOwn(variables, name) ? variables[name] : undefined;
    if (Array.isArray(earlier)) {
      earlier.push(value);
      continue;
    }
    // Defined, not assigned, so that a variable called `__proto__` is only a variable.
    Object.defineProperty(variables, name, {
      value: earlier === undefined ? value : [earlier, value],
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

export function encodeVariables(variables: URLVariables): string {
  return Object.entries(variables)
    .flatMap(([name, values]) =>
      [values].flat().map((value) => `${escapeMultiByte(name)}=${escapeMultiByte(value)}`),
    )
    .join('&');
}

/**
 * The names and values of a query string, as properties. A name that repeats holds an array.
 * @flash flash.net
 */
export class URLVariables {
  [name: string]: Untyped;

  constructor(source: string | null = null) {
    if (source != null) decodeInto(this, String(source));
  }

  /** Adds the variables of a query string. */
  decode(source: string): void {
    decodeInto(this, String(source));
  }

  /** The variables as a query string. */
  toString(): string {
    return encodeVariables(this);
  }
}
