/** Turns people's names for things into identifiers and literals that mean nothing else. */

/** Classes that generated code imports or relies on, and those that every ActionScript file sees. */
const TAKEN_CLASS_NAMES =
  /^(Sprite|Shape|Graphics(Path(Winding)?)?|Matrix|BlendMode|GradientType|(Spread|Interpolation)Method|CapsStyle|JointStyle|LineScaleMode|(Bevel|Blur|ColorMatrix|DropShadow)Filter|Array|Boolean|Class|Date|Function|Infinity|JSON|Math|NaN|Namespace|Number|Object|QName|RegExp|String|SWF|Vector|XML|XMLList|\w*Error)$/;

const MAX_LENGTH = 60;

/** The ASCII words of a name, each with a capital: `LeftEye` for "left éye!". */
function pascalCase(name: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/[\p{M}']/gu, '')
      .match(/[a-z\d]+/gi) ?? [];
  return words
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')
    .slice(0, MAX_LENGTH);
}

/**
 * The name of the class that is generated for a scene of this name. An ActionScript file must be
 * named after it.
 */
export function classNameOf(sceneName: string): string {
  const name = pascalCase(sceneName);
  if (!/^[A-Z]/.test(name)) return `Scene${name}`;
  return TAKEN_CLASS_NAMES.test(name) ? `${name}Scene` : name;
}

export interface MemberNames {
  field: string;
  method: string;
}

/**
 * For each layer name, a field and a method that no other layer has: `eyeLayer` and `drawEye`.
 * No keyword and no member of `Sprite` has either form.
 */
export function memberNames(layerNames: string[]): MemberNames[] {
  const taken = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return layerNames.map((layerName) => {
    const base = pascalCase(layerName).replace(/^(?![A-Z])/, 'Unnamed');
    for (let number = (lastNumbers.get(base) ?? 0) + 1; ; number++) {
      const stem = number === 1 ? base : `${base.replace(/\d$/, '$&_')}${number}`;
      const field = `${stem.replace(/^[A-Z]+?(?=[A-Z][a-z])|^[A-Z]+/, (s) => s.toLowerCase())}Layer`;
      const method = `draw${stem}`;
      if (taken.has(field) || taken.has(method)) continue;
      taken.add(field).add(method);
      lastNumbers.set(base, number);
      return { field, method };
    }
  });
}

/** A string literal for both languages, which is also safe within an HTML script element. */
export function stringLiteral(text: string, quote: string): string {
  // Without the u flag this matches code units, so that surrogates are escaped one by one.
  const body = text.replace(/[^\w !#-&(-;=?-[\]-~]/g, (unit) => {
    if (/\p{L}/u.test(unit)) return unit;
    if (unit === quote || unit === '\\') return `\\${unit}`;
    if (`"'>`.includes(unit)) return unit;
    const code = unit.charCodeAt(0).toString(16).toUpperCase();
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
  return quote + body + quote;
}
