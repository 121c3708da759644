import { type AnyFunction, isClass } from '../lang/index.js';

const boundMethods = new WeakMap<object, Map<AnyFunction, AnyFunction>>();
const unbound = new WeakMap<AnyFunction, AnyFunction>();

/** A method bound to its object: the same function each time, as `removeEventListener` needs. */
export function bind<F extends AnyFunction>(object: unknown, method: F): F {
  if (typeof object !== 'object' || object === null) return method.bind(object);
  let methods = boundMethods.get(object);
  if (!methods) boundMethods.set(object, (methods = new Map()));
  let bound = methods.get(method);
  if (!bound) {
    methods.set(method, (bound = method.bind(object) as F));
    unbound.set(bound, method);
  }
  return bound as F;
}

const HEAD_TOKENS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*[^]*?\*\/|\/\/.*|\.\.\.|=>|[\w$]+|\S/g;

/**
 * ActionScript's `f.length`, which counts optional parameters too. JavaScript's stops at the first
 * of them, so they are counted in the function's text.
 */
export function parameterCount(value: AnyFunction): number {
  const text = Function.prototype.toString.call(unbound.get(value) ?? value);
  if (isClass(value))
    return value.name === 'Date' ? 7 : /^(?:QName|Namespace)$/.test(value.name) ? 2 : 1;
  let count = 0;
  let depth = 0;
  let previous = '';
  for (const [token] of text.matchAll(HEAD_TOKENS)) {
    if (token[0] === '/' && token.length > 1) continue;
    if (depth === 1 && /^[(,]$/.test(previous) && token !== ')' && token !== '...') count++;
    if ('([{'.includes(token)) depth++;
    else if (token === '=>' || (')]}'.includes(token) && --depth === 0)) break;
    previous = token;
  }
  return Math.max(count, value.length);
}
