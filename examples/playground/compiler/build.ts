import { PROJECT_URL } from '../frame/protocol.js';
import type { Problem } from '../problem.js';

export type Place = Pick<Problem, 'file' | 'line'>;

/** A project made ready for a frame. */
export interface Build {
  problems: Problem[];
  /** JavaScript, by the address that it is imported from. */
  modules: Record<string, string>;
  /** For each module, where each of its lines comes from. */
  origins: Record<string, (Place | undefined)[]>;
}

/** The innermost place of a stack trace that is in the user's own files. */
export function placeIn({ origins }: Build, stack: string): Place {
  for (const [, url, line] of stack.matchAll(
    new RegExp(`(${PROJECT_URL}\\S*?):(\\d+):\\d+`, 'g'),
  )) {
    const place = origins[url.replaceAll('%27', "'")]?.[Number(line) - 1];
    if (place) return place;
  }
  return {};
}
