import { numberedError, stringOf, type Untyped } from '../../lang/index.js';
import { translatePattern, type Translation, UnsupportedPattern } from './pcre.js';

const NativeRegExp = globalThis.RegExp;

const CACHE_SIZE = 256;
const translations = new Map<string, Translation>();

/** In Flash a pattern with a mistake is no error: it matches nothing. */
function translate(pattern: string, flags: string): Translation {
  try {
    const translation = translatePattern(pattern, flags);
    new NativeRegExp(translation.source, translation.flags);
    return translation;
  } catch (error) {
    if (!(error instanceof UnsupportedPattern)) return translatePattern('(?!)', flags);
    const message = `Twips cannot match /${pattern}/, which has ${error.message}.`;
    throw new Error(message, { cause: error });
  }
}

function cachedTranslation(pattern: string, flags: string): Translation {
  const key = `${flags}/${pattern}`;
  if (!translations.has(key)) {
    if (translations.size >= CACHE_SIZE) translations.clear();
    translations.set(key, translate(pattern, flags));
  }
  return translations.get(key)!;
}

/** ActionScript's `RegExp`: PCRE's syntax, the `x` flag, and named groups on the result. */
export class RegExp extends NativeRegExp {
  readonly #source: string;
  readonly #flags: string;
  readonly #translation: Translation;

  constructor(pattern: Untyped = '', flags?: Untyped) {
    if (pattern instanceof NativeRegExp) {
      if (flags !== undefined) {
        const text = 'Cannot supply flags when constructing one RegExp from another.';
        throw numberedError(TypeError, 1100, text);
      }
      flags = #flags in pattern ? pattern.#flags : pattern.flags;
      pattern = pattern.source;
    }
    const source = stringOf(pattern);
    const given = stringOf(flags ?? '');
    const known = [...'gimsx'].filter((flag) => given.includes(flag)).join('');
    const translation = cachedTranslation(source, known);
    super(translation.source, translation.flags);
    this.#source = source;
    this.#flags = known;
    this.#translation = translation;
  }

  /** A literal is one too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(
      this === RegExp ? NativeRegExp : this,
      value,
    );
  }

  override get source(): string {
    return this.#source;
  }

  override get ignoreCase(): boolean {
    return this.#flags.includes('i');
  }

  override get multiline(): boolean {
    return this.#flags.includes('m');
  }

  get dotall(): boolean {
    return this.#flags.includes('s');
  }

  get extended(): boolean {
    return this.#flags.includes('x');
  }

  override exec(text: string = ''): Untyped {
    const found = super.exec(text);
    if (!found) return null;
    const { groups, names } = this.#translation;
    const result: Untyped = groups.map((number) => found[number]);
    for (const [name, number] of names) result[name] = result[number] ?? '';
    return Object.assign(result, { index: found.index, input: found.input });
  }

  override test(text: string = ''): boolean {
    return super.exec(text) !== null;
  }

  override toString(): string {
    return `/${this.#source}/${this.#flags}`;
  }
}

/** ActionScript's `new RegExp(pattern, flags)`. */
export function regExp(pattern?: Untyped, flags?: Untyped): RegExp {
  return new RegExp(pattern, flags);
}
