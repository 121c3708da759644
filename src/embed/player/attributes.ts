/** The attributes of `<twips-player>` that say what to run, and how. */
import type { StageOptions } from '../../display/index.js';
import { parametersOf } from '../settings.js';
import type { CompileOptions } from './compile.js';

export const ATTRIBUTES = [
  'src',
  'poster',
  'parameters',
  'background-alpha',
  'map-url',
  'allow-script-access',
  'source-path',
  'encoding',
  'define',
  'strict',
] as const;

export type Attributes = (name: (typeof ATTRIBUTES)[number]) => string | undefined;

function wordsOf(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

/** Addresses in attributes start from the page, and the program's own from the program. */
function fromPage(address: string): URL {
  return new URL(address, document.baseURI);
}

/** As on the command line, the last `=` divides the two. */
function mapping(text: string): [prefix: string, folder: string] {
  const [, prefix, folder] = /^(.+)=(.+)$/.exec(text) ?? [];
  if (prefix) return [prefix, fromPage(folder).href];
  throw new Error(`map-url takes PREFIX=FOLDER, as in http://example.com/=assets/; got "${text}".`);
}

function constant(text: string): [name: string, value: string] {
  const [, name, value = 'true'] = /^([^=]*)(?:=(.*))?$/.exec(text)!;
  return [name, value];
}

export function portOptionsOf(attribute: Attributes): CompileOptions {
  return {
    sourcePaths: wordsOf(attribute('source-path')).map(fromPage),
    encoding: attribute('encoding'),
    define: Object.fromEntries(wordsOf(attribute('define')).map(constant)),
    strict: attribute('strict') !== 'false',
  };
}

/** Leaves out what is not given, so that a built program keeps what it was built with. */
export function stageOptionsOf(attribute: Attributes): Omit<StageOptions, 'canvas'> {
  const alpha = attribute('background-alpha');
  const mappings = wordsOf(attribute('map-url')).map(mapping);
  const access = attribute('allow-script-access');
  return {
    parameters: parametersOf(attribute('parameters') ?? ''),
    ...(alpha && { backgroundAlpha: Number(alpha) }),
    ...(mappings.length > 0 && { mapUrls: Object.fromEntries(mappings) }),
    // Flash's own word for refusing is "never".
    ...(access !== undefined && { allowScriptAccess: !/^(never|false)$/i.test(access) }),
  };
}
