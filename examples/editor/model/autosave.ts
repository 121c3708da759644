/** Keeps the scene in `localStorage`, as `{ "version": 1, "scene": <the scene file's text> }`. */
import { openScene, type SceneGraph } from 'twips/scene';

const KEY = 'twips.editor.autosave';
const UNREADABLE = `${KEY}.unreadable.`;
const VERSION = 1;

/** Tells the user that the autosave could not be read, with its text. */
type Warn = (message: string, unreadable: string) => void;

export class Autosave {
  readonly #warn: Warn;
  /** Set while writing would overwrite something unreadable of which there is no other copy. */
  #isBlocked = false;
  /** What was stored when this tab last read or wrote. */
  #known: string | null = null;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /** Whether something is stored that this tab has not read. */
  get hasNews(): boolean {
    const stored = read();
    return stored !== null && stored !== this.#known;
  }

  /** The stored scene, or null. An autosave that cannot be read is set aside, never destroyed. */
  load(): SceneGraph | null {
    const stored = (this.#known = read());
    if (stored === null) return null;
    try {
      const { version, scene } = JSON.parse(stored);
      if (version !== VERSION) throw new Error(`it is version ${version}, not ${VERSION}`);
      return openScene(String(scene));
    } catch (error) {
      this.#setAside(stored, (error as Error).message);
      return null;
    }
  }

  #setAside(stored: string, reason: string): void {
    let outcome = 'It is kept under Recent';
    try {
      localStorage.setItem(UNREADABLE + Date.now(), stored);
      localStorage.removeItem(KEY);
    } catch {
      this.#isBlocked = true;
      outcome = 'It is left as it is';
    }
    this.#warn(`The autosave could not be read (${reason}). ${outcome}.`, stored);
  }

  /** Returns whether the scene is now stored. */
  save(scene: string): boolean {
    if (this.#isBlocked) return false;
    const stored = JSON.stringify({ version: VERSION, scene });
    try {
      localStorage.setItem(KEY, stored);
      this.#known = stored;
      return true;
    } catch {
      return false;
    }
  }

  /** Calls back when another tab has saved, and says whether that tab went on from this one's scene. */
  follow(callback: (isSuccessor: boolean) => void): void {
    addEventListener('storage', ({ key, oldValue }) => {
      if (key === KEY && this.hasNews) callback(oldValue === this.#known);
    });
  }
}

/** A browser may forbid even reading. */
function read(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** The autosaves that were set aside. */
export function unreadableAutosaves(): { time: number; text: string; remove(): void }[] {
  try {
    return Object.entries(localStorage)
      .filter(([key]) => key.startsWith(UNREADABLE))
      .map(([key, text]) => ({
        time: Number(key.slice(UNREADABLE.length)),
        text,
        remove: () => localStorage.removeItem(key),
      }));
  } catch {
    return [];
  }
}
