/** What the page and the frame that runs a program say to each other, over a port of their own. */

/** Where a program believes that its files are. No request for it leaves the frame. */
export const PROJECT_URL = 'https://project.invalid/';
/** The module that every compiled one imports `tick` from; see watchdog.ts. */
export const WATCHDOG_MODULE = 'playground:watchdog';
export const ENGINE_MODULES = ['twips', 'twips/fit', 'twips/scene', 'twips/runtime'] as const;

export function urlOf(path: string): string {
  return PROJECT_URL + path.split('/').map(encodeURIComponent).join('/');
}

export interface Start {
  main: string;
  /** JavaScript, by the address that it is imported from. */
  modules: Record<string, string>;
  files: Record<string, Uint8Array<ArrayBuffer>>;
  /** For how many milliseconds the program may keep the thread. */
  patience: number;
}

export type Order =
  | { kind: 'ping' }
  /** Whether the stage grows beyond its own size, to fill the frame. */
  | { kind: 'fill'; isOn: boolean }
  /** No more of the program's code runs. */
  | { kind: 'halt' }
  | { kind: 'capture' };

export interface Trace {
  level: 'log' | 'warn' | 'error';
  text: string;
}

/** A program kept the thread, or bred timers, or its frame no longer answers. */
export type Runaway = 'time' | 'timers' | 'silence';

export type Report =
  | { kind: 'pong' }
  /** The program has drawn its first picture, or has failed before that. */
  | { kind: 'started'; width: number; height: number }
  | { kind: 'traces'; traces: Trace[] }
  | { kind: 'error'; message: string; stack: string }
  /** It would not end, and has been halted. */
  | { kind: 'endless'; cause: Runaway; stack: string }
  | { kind: 'picture'; png?: Uint8Array<ArrayBuffer> };

/** The console keeps this many lines, so there is no use in sending more. */
export const MAX_TRACES = 1000;
