/** What the page and the frame that runs the program say to each other. */

export const FRAME_QUERY = '?frame';

/** The ported program as a CommonJS module, with the lines of its TypeScript. */
export interface Start {
  code: string;
}

export type Report =
  | { kind: 'ready' }
  /** The program has started and has given control back. */
  | { kind: 'running' }
  | { kind: 'traces'; lines: string[] }
  /** `line` is of the TypeScript, counted from 1. */
  | { kind: 'error'; message: string; line?: number };
