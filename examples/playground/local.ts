/** The few things that are kept in `localStorage`. To lose one of them loses no work. */
import type { Project } from './project/project.js';

const PREFIX = 'twips.playground.';
/** `text` and `starting` are only read: earlier releases kept their one file there. */
type Key = 'autorun' | 'layout' | 'unfinished' | 'text' | 'starting';

/** The tab's own storage stands in when the site's is full. */
const AREAS = ['localStorage', 'sessionStorage'] as const;

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function recall(key: Key): string | undefined {
  const values = AREAS.map((area) => attempt(() => window[area].getItem(PREFIX + key)));
  return values[1] ?? values[0] ?? undefined;
}

export function forget(key: Key): void {
  for (const area of AREAS) attempt(() => window[area].removeItem(PREFIX + key));
}

export function remember(key: Key, value: string): void {
  forget(key);
  AREAS.some((area) => attempt(() => (window[area].setItem(PREFIX + key, value), true)));
}

/** FNV-1a, so that a program is known again whether it comes from the store or from a link. */
function fingerprint({ main, texts }: Project): string {
  const text = JSON.stringify([main, texts]);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * A program is marked while it runs, and stays so if it has to be stopped or takes its tab with it.
 * A marked program does not start by itself.
 */
export function markUnfinished(project: Project, isUnfinished: boolean): void {
  const mark = fingerprint(project);
  const others = (recall('unfinished') ?? '').split(' ').filter((each) => each && each !== mark);
  remember('unfinished', [...others.slice(-50), ...(isUnfinished ? [mark] : [])].join(' '));
}

export function isUnfinished(project: Project): boolean {
  return (recall('unfinished') ?? '').split(' ').includes(fingerprint(project));
}
