/** Reads the lines in which a class is declared for reflection, as `var x:int`. */
import { TWIPS_API } from './twips-api.js';

export interface Metadata {
  name: string;
  args: [key: string, value: string][];
}

export interface Declaration {
  metadata: Metadata[];
  /** `static`, `dynamic`, `final`, `get` and `set`. */
  modifiers: string[];
  /** Of a member that is not public. */
  uri?: string;
  keyword: string;
  name: string;
  /** For a function, what it returns. */
  type: string;
  parameters: { type: string; isOptional: boolean }[];
  base?: string;
  interfaces: string[];
}

const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const TAG = String.raw`\[([^\s(\]]+)(?:\(((?:${TEXT}|[^")])*)\))?\] `;
const LINE = [
  `^((?:${TAG})*)(?:(${TEXT}) )?`,
  String.raw`((?:\w+ )*?)(class|interface|var|const|function) (?:([gs]et) )?((?:[^\s(:]|::)+)`,
  String.raw`(?:\((.*)\))?(?::(\S+))?(?: = \S+)?`,
  '(?: extends (.+?))?(?: implements (.+))?$',
].join('');

/** A namespace is written as its URI in quotes, in front of the modifiers. */
export function readDeclaration(line: string): Declaration {
  const [, tags, , , uri, words, keyword, half, name, list, type = '*', base, interfaces] =
    new RegExp(LINE, 's').exec(line)!;
  const isInterface = keyword === 'interface';
  return {
    metadata: [...tags.matchAll(new RegExp(TAG, 'g'))].map(([, name, args = '']) => ({
      name,
      args: [...args.matchAll(new RegExp(`(?:([^\\s=,"]+)=)?(${TEXT})`, 'g'))].map(
        ([, key = '', value]) => [key, JSON.parse(value)],
      ),
    })),
    modifiers: [...words.split(' '), half],
    uri: uri && JSON.parse(uri),
    keyword,
    name,
    type,
    parameters: [...(list ?? '').matchAll(/(?:^|, )[^.\s:]+:([^\s,]+)( =)?/g)].map(
      ([, type, initial]) => ({ type, isOptional: !!initial }),
    ),
    base: isInterface ? undefined : base,
    interfaces: (isInterface ? base : interfaces)?.split(', ') ?? [],
  };
}

export interface LibraryDefinition {
  packageName: string;
  /** The line that declares it, and then those of its members. */
  lines: string[];
}

let library: Map<string, LibraryDefinition> | undefined;

/** The classes and functions of Twips, by their plain names. */
export function libraryDefinitions(): Map<string, LibraryDefinition> {
  if (library) return library;
  library = new Map();
  let packageName = '';
  let lines: string[] = [];
  for (const written of TWIPS_API.split('\n')) {
    // The tags there are notes for the porter.
    const line = written.replace(/\[\w+\] |[;{}]/g, '').trim();
    if (line.startsWith('package')) packageName = line.slice('package'.length).trim();
    else if (written.startsWith('    ')) lines.push(line);
    else if (line)
      library.set(readDeclaration(line).name, { packageName, lines: (lines = [line]) });
  }
  return library;
}
