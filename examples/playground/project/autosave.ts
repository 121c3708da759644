import type { Project } from './project.js';
import type { Slot } from './store.js';

export type SaveState = 'saving' | 'saved' | 'forked' | Error;

/** Writes each change at once. Those that come during a write go together in the next. */
export class Autosave {
  readonly slot: Slot;
  readonly #onState: (state: SaveState) => void;
  /** The newest version, until it is safe. */
  #unsaved?: Project;
  #writing?: Promise<void>;

  constructor(slot: Slot, onState: (state: SaveState) => void) {
    this.slot = slot;
    this.#onState = onState;
  }

  get isSafe(): boolean {
    return this.#unsaved === undefined;
  }

  save(project: Project): void {
    this.#unsaved = project;
    void this.flush();
  }

  /** Resolves when all is written, or when that has failed. */
  flush(): Promise<void> {
    return (this.#writing ??= this.#write().finally(() => (this.#writing = undefined)));
  }

  async #write(): Promise<void> {
    try {
      for (let project; (project = this.#unsaved);) {
        this.#onState('saving');
        const outcome = await this.slot.write(project);
        if (this.#unsaved === project) this.#unsaved = undefined;
        this.#onState(outcome === 'forked' ? outcome : 'saved');
      }
    } catch (error) {
      this.#onState(error instanceof Error ? error : new Error('The write was refused.'));
    }
  }
}
