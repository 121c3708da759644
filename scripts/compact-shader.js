import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const folder = join(import.meta.dirname, '../wgsl');

/** Code that is written at run time, for users' shaders, uses the names in these. */
const KEPT_FILES = ['user-shader.wgsl', 'pixel-bender.wgsl', 'cover-viewport.wgsl'];

/** Words that mean something to WGSL only in some places, so that a shader may also declare them. */
const CONTEXTUAL = /^(?:[xyzw]{1,4}|[rgba]{1,4}|read|write|storage|uniform|position)$/;

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Comments and spaces are a good part of a shader's weight. WGSL has no strings to spare. */
export function compactShader(source) {
  const code = source
    .replace(/\/\/.*|\/\*[^]*?\*\//g, ' ')
    .replace(/\s+/g, ' ')
    // A space stays only between two words, or between two signs that might read as one.
    .replace(/(?<!\w) (?![-+*/&|<>=])|(?<![-+*/&|<>=]) (?!\w)/g, '');
  return `${code}\n`;
}

/**
 * A short name for each that the sources declare, the commonest first. There is one table for all,
 * since a module is several files joined. Entry points and overrides are named by the CPU, and stay.
 */
export function shortNames(sources) {
  const code = sources.map(compactShader).join('');
  const all = (pattern) => new Set(Array.from(code.matchAll(pattern), ([, name]) => name));
  const callable = all(/\b(?:fn|struct|alias) (\w+)/g);
  const declared = [
    ...callable,
    ...all(/\b(?:const |let |var[ <](?:[\w,]+>)?)(\w+)/g),
    ...all(/(\w+):/g),
  ];
  const builtIn = [...all(/(\w+)\(/g)].filter((name) => !callable.has(name));
  const kept = new Set([
    ...builtIn,
    ...all(/override (\w+)/g),
    ...all(/@(?:vertex |fragment |workgroup_size\([^)]*\))fn (\w+)/g),
  ]);

  const counts = new Map(
    declared.filter((name) => !kept.has(name) && !CONTEXTUAL.test(name)).map((name) => [name, 0]),
  );
  for (const word of code.match(/\w+/g))
    if (counts.has(word)) counts.set(word, counts.get(word) + 1);
  // One that starts with a capital is neither a swizzle nor a built-in name.
  const nameAt = (i) => LETTERS[i % 26] + (i < 26 ? '' : LETTERS[Math.floor(i / 26) - 1]);
  return new Map([...counts].sort((a, b) => b[1] - a[1]).map(([name], i) => [name, nameAt(i)]));
}

export function renamed(code, names) {
  return code.replace(/(?<![@\w])[a-z_]\w*/gi, (word) => names.get(word) ?? word);
}

let names;

/** One of our shaders as it is shipped. */
export function shippedShader(path) {
  const isOurs = (file) => file.endsWith('.wgsl') && !KEPT_FILES.includes(basename(file));
  const read = (file) => readFileSync(file, 'utf8');
  names ??= shortNames(
    readdirSync(folder, { recursive: true })
      .filter(isOurs)
      .sort()
      .map((file) => read(join(folder, file))),
  );
  const code = compactShader(read(path));
  return isOurs(path) ? renamed(code, names) : code;
}
