import { handleProperties, numberedError, stringOf } from '../../lang/index.js';
import type { int, PropertyHandler, Untyped } from '../../lang/index.js';
import { arrayIndex, Namespace, NO_NAMESPACE, QName, qualified } from '../xml/names.js';
import { toName, toQName } from '../xml/names.js';
import { IllegalOperationError } from './errors.js';

/**
 * The namespace of `Proxy`'s methods.
 * @flash flash.utils
 */
export const flash_proxy: Namespace = /* @__PURE__ */ new Namespace(
  'http://www.adobe.com/2006/actionscript/flash/proxy',
);

function notOverridden(id: int, method: string): Error {
  const text = `The Proxy class does not implement ${method}. It must be overridden by a subclass.`;
  return numberedError(IllegalOperationError, id, text);
}

/**
 * A base for classes that answer for the properties which they do not declare. A name arrives as a
 * `QName`, and an index as a string. The prefix of the methods stands for their namespace.
 * @flash flash.utils
 */
export class Proxy {
  constructor() {
    handleProperties(Proxy.prototype, HANDLER);
  }

  /** Answers `proxy.name`. */
  flash_proxy_getProperty(_name: Untyped): Untyped {
    throw notOverridden(2088, 'getProperty');
  }

  /** Answers `proxy.name = value`. */
  flash_proxy_setProperty(_name: Untyped, _value: Untyped): void {
    throw notOverridden(2089, 'setProperty');
  }

  /** Answers ActionScript's `proxy.name(...args)`. */
  flash_proxy_callProperty(_name: Untyped, ..._args: Untyped[]): Untyped {
    throw notOverridden(2090, 'callProperty');
  }

  /** Answers ActionScript's `name in proxy`, and `hasOwnProperty`. The name is always a string. */
  flash_proxy_hasProperty(_name: Untyped): boolean {
    throw notOverridden(2091, 'hasProperty');
  }

  /** Answers ActionScript's `delete proxy.name`. */
  flash_proxy_deleteProperty(_name: Untyped): boolean {
    throw notOverridden(2092, 'deleteProperty');
  }

  /** Answers ActionScript's `proxy..name`. */
  flash_proxy_getDescendants(_name: Untyped): Untyped {
    throw notOverridden(2093, 'getDescendants');
  }

  /** The step of a loop after `index`, which starts at 0. It ends the loop by giving 0. */
  flash_proxy_nextNameIndex(_index: int): int {
    throw notOverridden(2105, 'nextNameIndex');
  }

  /** The key at a step of `for..in`. */
  flash_proxy_nextName(_index: int): string {
    throw notOverridden(2106, 'nextName');
  }

  /** The value at a step of `for each`. */
  flash_proxy_nextValue(_index: int): Untyped {
    throw notOverridden(2107, 'nextValue');
  }

  /** @internal */
  toString(): string {
    return HANDLER.call(this, 'toString', []);
  }

  /** @internal */
  valueOf(): Untyped {
    return HANDLER.call(this, 'valueOf', []);
  }

  /** Whether a name was written with `@`. */
  flash_proxy_isAttribute(name: Untyped): boolean {
    return name instanceof QName && toName(name).isAttribute;
  }
}

/** A key as a proxy's methods receive it. */
export function proxyName(key: unknown): QName | string {
  if (key instanceof QName) return key;
  const text = stringOf(key);
  if (typeof key === 'number' || arrayIndex(text) >= 0) return text;
  const isAttribute = text.startsWith('@');
  return toQName(qualified(NO_NAMESPACE, text.slice(Number(isAttribute)), isAttribute));
}

function* steps<T>(self: Proxy, item: (index: int) => T): Iterable<T> {
  for (let index = 0; (index = self.flash_proxy_nextNameIndex(index));) yield item(index);
}

const HANDLER: PropertyHandler<Proxy> = {
  get: (self, key) => self.flash_proxy_getProperty(proxyName(key)),
  set: (self, key, value) => self.flash_proxy_setProperty(proxyName(key), value),
  call: (self, key, args) => self.flash_proxy_callProperty(proxyName(key), ...args),
  delete: (self, key) => self.flash_proxy_deleteProperty(proxyName(key)),
  has: (self, key) => self.flash_proxy_hasProperty(stringOf(key)),
  keys: (self) => steps(self, (index) => self.flash_proxy_nextName(index)),
  values: (self) => steps(self, (index) => self.flash_proxy_nextValue(index)),
};
