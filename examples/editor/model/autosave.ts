/** Keeps the scene in `localStorage`, as `{ "version": 1, "scene": <the scene file's text> }`. */
import { openScene, type SceneGraph } from 'twips/scene';

const KEY = 'twips.editor.autosave';
const VERSION = 1;

/** Tells the user what went wrong, with the text of the autosave if it could not be read. */
type Warn = (message: string, unreadable?: string) => void;

export class Autosave {
  readonly #warn: Warn;
  /** Set while writing would overwrite something unreadable of which there is no other copy. */
  #isBlocked = false;
  #hasFailed = false;
  /** What this tab last read or wrote, so that two tabs do not echo each other. */
  #known: string | null = null;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /** The stored scene, or null. An autosave that cannot be read is set aside, never destroyed. */
  load(): SceneGraph | null {
    let stored: string | null = null;
    try {
      stored = localStorage.getItem(KEY);
      if (stored === null) return null;
      const { version, scene } = JSON.parse(stored);
      if (version !== VERSION) throw new Error(`it is version ${version}, not ${VERSION}`);
      const opened = openScene(String(scene));
      this.#known = scene;
      return opened;
    } catch (error) {
      if (stored !== null) this.#setAside(stored, (error as Error).message);
      return null;
    }
  }

  #setAside(stored: string, reason: string): void {
    let outcome = 'It is kept in this browser';
    try {
      localStorage.setItem(`${KEY}.unreadable.${Date.now()}`, stored);
      localStorage.removeItem(KEY);
    } catch {
      this.#isBlocked = true;
      outcome = 'Autosave is off so as to keep it';
    }
    this.#warn(`The autosave could not be read (${reason}). ${outcome}.`, stored);
  }

  save(scene: string): void {
    if (this.#isBlocked || scene === this.#known) return;
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: VERSION, scene }));
      this.#known = scene;
      this.#hasFailed = false;
    } catch {
      if (!this.#hasFailed) this.#warn('This browser has no room to autosave. Save to a file.');
      this.#hasFailed = true;
    }
  }

  /** Calls back with the scene whenever another tab saves, so that neither overwrites the other. */
  follow(callback: (scene: SceneGraph) => void): void {
    addEventListener('storage', ({ key }) => {
      const scene = key === KEY ? this.load() : null;
      if (scene) callback(scene);
    });
  }
}
