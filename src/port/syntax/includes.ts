import { folderOf, joinPath } from '../paths.js';
import {
  MAX_SOURCE_SIZE,
  type Source,
  SourceError,
  type SourceFile,
  TOO_LARGE,
} from '../source.js';
import type { Lexer } from './lexer.js';
import { stringValue } from './lexer.js';

/** Gives the file at a path, or nothing if there is none. It throws if the file cannot be read. */
export type FileOpener = (path: string) => SourceFile | undefined;

/** Carries out the `include` directives of one source, and records where their text went. */
export class Includes {
  /** The files being parsed, outermost first. */
  readonly #open: SourceFile[];
  readonly #files = new Map<string, SourceFile | undefined>();
  #size: number;

  constructor(
    readonly source: Source,
    readonly openFile: FileOpener,
  ) {
    const [main] = source.files;
    this.#open = [main];
    this.#size = main.text.length;
  }

  /** Parses the file that the lexer's string names, as if its text stood after that string. */
  include<T>(token: Lexer, parse: (text: string, origin: number) => T): T {
    const outer = this.#open.at(-1)!;
    const file = this.#find(stringValue(token.text), outer, token.start);
    const before = this.#size;
    // One more than its length, so that the end of the file has an offset of its own.
    this.#size += file.text.length + 1;
    if (this.#size > MAX_SOURCE_SIZE) {
      throw new SourceError(`with what it includes, ${TOO_LARGE}`, token.start);
    }
    this.#open.push(file);
    this.source.splice(token.end, file, 0);
    const result = parse(file.text, token.end);
    this.#open.pop();
    token.makeRoom(this.#size - before);
    this.source.splice(token.end, outer, token.index);
    return result;
  }

  #find(name: string, from: SourceFile, offset: number): SourceFile {
    const written = name.replaceAll('\\', '/');
    const path = joinPath(/^(?:\/|\w:)/.test(written) ? '' : folderOf(from.path), written);
    if (this.#open.some((file) => file.path === path)) {
      throw new SourceError(`'${name}' includes itself`, offset);
    }
    try {
      if (!this.#files.has(path)) this.#files.set(path, this.openFile(path));
    } catch (error) {
      throw new SourceError(`cannot include '${name}': ${(error as Error).message}`, offset);
    }
    const file = this.#files.get(path);
    if (!file) throw new SourceError(`cannot find the included file '${name}'`, offset);
    return file;
  }
}
