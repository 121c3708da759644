/** Finds places in a file's text. `JSON.parse` tells none, so this runs once it has gone wrong. */
import { parse, type ValueNode } from '@humanwhocodes/momoa';
import type { Path } from './check.js';

/** Thrown by `openScene` and `openSvg` for a file that is damaged, too new, too large or of another kind. */
export class SceneFileError extends Error {
  override name = 'SceneFileError';

  /**
   * @param reason What is wrong, without the place.
   * @param line The line of the fault, from 1.
   * @param column The column of the fault, from 1.
   */
  constructor(
    readonly reason: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`line ${line}, column ${column}: ${reason}`);
  }
}

export function errorAt(text: string, offset: number, reason: string): SceneFileError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return new SceneFileError(reason, lines.length, lines[lines.length - 1].length + 1);
}

/** Where the value at `path` begins or, if it is missing, the nearest value around it. */
export function offsetOf(text: string, path: Path): number {
  let node: ValueNode;
  try {
    node = parse(text).body;
  } catch {
    // It is valid JSON, so it is only nested too deeply for this parser.
    return 0;
  }
  for (const key of path) {
    const next: ValueNode | undefined =
      node.type === 'Array'
        ? node.elements[key as number]?.value
        : node.type === 'Object'
          ? node.members.findLast(({ name }) => 'value' in name && name.value === key)?.value
          : undefined;
    if (!next) break;
    node = next;
  }
  return node.loc.start.offset;
}

/** Explains why `text` is not JSON. */
export function syntaxError(text: string): SceneFileError {
  if (text.trim() === '') return errorAt(text, 0, 'The file is empty.');
  let offset: number | undefined;
  try {
    parse(text);
  } catch (error) {
    const { message, offset: found } = error as Error & { offset?: number };
    if (error instanceof RangeError) return errorAt(text, 0, 'The file is nested too deeply.');
    offset = /end of input|EOF/.test(message) ? text.length : found;
  }
  // The one fault that the parser lets pass is a control character within a string.
  offset ??= controlCharacterInString(text);
  if (offset >= text.length) return errorAt(text, offset, 'The file ends too soon.');
  return errorAt(text, offset, `This is not JSON: unexpected ${JSON.stringify(text[offset])}.`);
}

function controlCharacterInString(text: string): number {
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '"') inString = !inString;
    else if (text[i] === '\\') i++;
    else if (inString && text[i] < ' ') return i;
  }
  return 0;
}
