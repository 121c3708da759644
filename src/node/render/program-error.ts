import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { resolve } from 'node:path';
import { shown } from '../fs/files.js';
import { type Failure, PROGRAM_PATH } from '../page/protocol.js';

/** Why a program has no picture. The message begins with the file, and the line if it is known. */
export class ProgramError extends Error {
  override name = 'ProgramError';
  /** What the program had traced by then. */
  traces: string[] = [];
  /** What it had written to the console, and Twips's warnings. */
  messages: string[] = [];
}

export interface Place {
  file: string;
  /** Counted from 1, as the column is. */
  line: number;
  column: number;
  lineText: string;
}

const MAX_CALLERS = 6;
/** How much of a long line is shown on each side of the caret. */
const MARGIN = 100;

function address({ file, line, column }: Place): string {
  return `${shown(file)}:${line}:${column}`;
}

/** `file:line:column: message`, then the line with a caret under the place. */
export function located(place: Place, message: string): string {
  const at = place.column - 1;
  const before = place.lineText.slice(Math.max(0, at - MARGIN), at).trimStart();
  const excerpt = before + place.lineText.slice(at, at + MARGIN);
  return `${address(place)}: ${message}\n  ${excerpt}\n  ${before.replace(/[^\t]/g, ' ')}^`;
}

/** The calls of a stack that are in the user's own files, innermost first. */
function placesIn(stack: string, sourceMap: string): Place[] {
  const map = new TraceMap(sourceMap);
  const calls = stack.matchAll(new RegExp(`${PROGRAM_PATH}:(\\d+):(\\d+)`, 'g'));
  return [...calls].flatMap((call) => {
    const { source, line, column } = originalPositionFor(map, {
      line: Number(call[1]),
      column: Number(call[2]) - 1,
    });
    if (source === null) return [];
    const lineText = sourceContentFor(map, source)?.split(/\r\n?|\n/)[line - 1] ?? '';
    return { file: resolve(decodePath(source)), line, column: column + 1, lineText };
  });
}

/** Source maps name their sources by URL. */
function decodePath(source: string): string {
  try {
    return decodeURIComponent(source);
  } catch {
    return source;
  }
}

/** With strict mode off, or by `getDefinitionByName`, a missing class shows only when it is used. */
function adviceOn(message: string): string[] {
  const name = /Error #1065: Variable ([A-Z]\w*) /.exec(message)?.[1];
  const needs = `a class needs ${name}.as, and a bitmap from a Flash library ${name}.png`;
  return name ? [`  ${name} is an unknown name: ${needs}`] : [];
}

/** Words an error from the page so that it points into the program's source. */
export function explainFailure(file: string, failure: Failure, sourceMap: string): string {
  const [place, ...callers] = placesIn(failure.stack ?? '', sourceMap);
  if (!place) return `${shown(file)}: ${failure.message}`;
  const calls = callers.slice(0, MAX_CALLERS).map((caller) => `  called from ${address(caller)}`);
  return [located(place, failure.message), ...calls, ...adviceOn(failure.message)].join('\n');
}
