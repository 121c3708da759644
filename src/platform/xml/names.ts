/** Namespaces and qualified names. Code uses them without XML too, so this imports no parser. */
import { CONVERT, EQUALS, PROPERTIES, type PropertyHandler, stringOf } from '../../lang/index.js';
import type { Untyped } from '../../lang/index.js';
import { xmlError } from './errors.js';

/** The key under which a `QName` keeps what it matches. */
const PATTERN: unique symbol = Symbol();

const NAME = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{M}._\u00B7\u0387-]*$/u;

/**
 * Whether a string can name an element or an attribute.
 * @flash toplevel
 */
export function isXMLName(name?: Untyped): boolean {
  return name != null && NAME.test(stringOf(name));
}

/**
 * A URI that qualifies names, and the prefix that stands for it in markup.
 * @flash toplevel
 */
export class Namespace {
  readonly #uri: string;
  readonly #prefix: string | undefined;

  /** Takes a URI, or a prefix and a URI. A `Namespace` or a `QName` may stand for the URI. */
  constructor(...parts: Untyped[]) {
    const source = parts.length === 0 ? '' : parts[Math.min(1, parts.length - 1)];
    this.#uri = source instanceof QName ? (source.uri ?? '') : stringOf(source);
    const [prefix] = parts;
    if (parts.length < 2) {
      this.#prefix = this.#uri ? (source instanceof Namespace ? source.prefix : undefined) : '';
    } else if (prefix != null && stringOf(prefix) === '') this.#prefix = '';
    else if (this.#uri) this.#prefix = isXMLName(prefix) ? stringOf(prefix) : undefined;
    else throw xmlError(1098, `Illegal prefix ${stringOf(prefix)} for no namespace.`);
  }

  /** @internal */
  static [CONVERT](...parts: unknown[]): Namespace {
    return parts.length === 1 && parts[0] instanceof Namespace ? parts[0] : new Namespace(...parts);
  }

  /** Undefined if it has none, and empty for a default namespace. */
  get prefix(): Untyped {
    return this.#prefix;
  }

  /** What tells it from other namespaces. */
  get uri(): string {
    return this.#uri;
  }

  /** The URI. */
  toString(): string {
    return this.#uri;
  }

  /** The URI. */
  valueOf(): string {
    return this.#uri;
  }

  /** @internal */
  [EQUALS](other: unknown): boolean | undefined {
    return other instanceof Namespace ? other.uri === this.uri : undefined;
  }

  /** @internal */
  get [PROPERTIES](): PropertyHandler {
    return NAMESPACE_PROPERTIES;
  }
}

/**
 * A name in a namespace.
 * @flash toplevel
 */
export class QName {
  /** @internal */
  declare [PATTERN]: Name;

  /** Takes a name, or a namespace and a name. A null namespace, or the name `*`, matches any. */
  constructor(...parts: Untyped[]) {
    const name = parts[parts.length > 1 ? 1 : 0];
    const local = name instanceof QName ? name.localName : name === undefined ? '' : stringOf(name);
    let pattern: Name;
    if (parts.length < 2 && name instanceof QName) pattern = name[PATTERN];
    else if (parts.length < 2 || parts[0] === undefined) {
      pattern = local === '*' ? ANY_NAME : qualified(defaultNamespace(), local);
    } else {
      const [namespace] = parts;
      const isAny = namespace === null || (namespace instanceof QName && namespace.uri === null);
      pattern = qualified(isAny ? null : new Namespace(namespace), local);
    }
    Object.defineProperty(this, PATTERN, { value: pattern, writable: true });
  }

  /** @internal */
  static [CONVERT](...parts: unknown[]): QName {
    return parts.length === 1 && parts[0] instanceof QName ? parts[0] : new QName(...parts);
  }

  /** The name without its namespace. */
  get localName(): string {
    return this[PATTERN].local;
  }

  /** The URI of the namespace, or null for any. */
  get uri(): Untyped {
    return this[PATTERN].namespaces?.[0].uri ?? null;
  }

  /** `uri::localName`, or the name alone where the URI is empty. */
  toString(): string {
    return this.uri === '' ? this.localName : `${this.uri ?? '*'}::${this.localName}`;
  }

  /** The name itself. */
  valueOf(): QName {
    return this;
  }

  /** @internal */
  [EQUALS](other: unknown): boolean | undefined {
    if (!(other instanceof QName)) return undefined;
    return other.uri === this.uri && other.localName === this.localName;
  }

  /** @internal */
  get [PROPERTIES](): PropertyHandler {
    return QNAME_PROPERTIES;
  }
}

/** Flash's loops list the two properties of a name, although its class declares them. */
function listing(names: string[], valueOrder = names): PropertyHandler {
  return {
    get: (self, key) => self[key],
    set: (self, key, value) => (self[key] = value),
    call: (self, key, args) => self[key](...args),
    delete: () => false,
    has: (self, key) => key in self,
    keys: () => names,
    values: (self) => valueOrder.map((name) => self[name]),
  };
}

const NAMESPACE_PROPERTIES = /* @__PURE__ */ listing(['uri', 'prefix']);
const QNAME_PROPERTIES = /* @__PURE__ */ listing(['uri', 'localName'], ['localName', 'uri']);

/** What a selector matches. */
export interface Name {
  /** `*` matches any. */
  readonly local: string;
  /** Null matches any. A name that makes a node puts it in the first. */
  readonly namespaces: readonly Namespace[] | null;
  readonly isAttribute: boolean;
  /** Whether the program named the namespace, rather than leaving it to the default. */
  readonly isQualified: boolean;
}

export const ANY_NAME: Name = {
  local: '*',
  namespaces: null,
  isAttribute: false,
  isQualified: false,
};

export const NO_NAMESPACE: Namespace = /* @__PURE__ */ new Namespace();

let currentDefault = NO_NAMESPACE;

export function defaultNamespace(): Namespace {
  return currentDefault;
}

/**
 * ActionScript's `default xml namespace = value`: the namespace of unqualified names from now on.
 * Returns the one before, to be put back.
 */
export function setDefaultXMLNamespace(value: Untyped): Namespace {
  const before = currentDefault;
  const { uri } = new Namespace(value);
  currentDefault = uri ? new Namespace(uri) : NO_NAMESPACE;
  return before;
}

export function qualified(namespace: Namespace | null, local: string, isAttribute = false): Name {
  return { local, namespaces: namespace && [namespace], isAttribute, isQualified: true };
}

/** E4X's ToXMLName. A string may start with `@`, and may be `*`. */
export function toName(key: unknown, open: readonly Namespace[] = []): Name {
  if (key instanceof QName) return key[PATTERN];
  const text = stringOf(key);
  const isAttribute = text.startsWith('@');
  const local = isAttribute ? text.slice(1) : text;
  if (local === '*') return { ...ANY_NAME, isAttribute };
  const both = isAttribute ? [NO_NAMESPACE, currentDefault] : [currentDefault, NO_NAMESPACE];
  return { local, namespaces: [...both, ...open], isAttribute, isQualified: false };
}

export function toQName(name: Name): QName {
  const result = new QName();
  result[PATTERN] = name;
  return result;
}

/** The key for ActionScript's `@name`, where the name is computed or qualified. */
export function attributeName(name: Untyped): QName {
  return toQName({ ...toName(name), isAttribute: true });
}

/** The key for a plain name in a file with `use namespace`: it matches in those namespaces too. */
export function openName(name: Untyped, ...open: Namespace[]): Untyped {
  return typeof name === 'string' && arrayIndex(name) < 0 ? toQName(toName(name, open)) : name;
}

/** The index that a key stands for, or -1 if it is a name. */
export function arrayIndex(key: unknown): number {
  if (typeof key === 'number') return key === key >>> 0 ? key : -1;
  if (key instanceof QName) return -1;
  const text = stringOf(key);
  return /^(?:0|[1-9]\d{0,9})$/.test(text) ? Number(text) : -1;
}
