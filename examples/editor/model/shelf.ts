import { createStore, del, set, values, type UseStore } from 'idb-keyval';

export interface ShelvedDrawing {
  version: 1;
  id: string;
  name: string;
  /** When it was put here, in milliseconds since 1970. */
  time: number;
  /** The scene file's text. */
  text: string;
  /** Set on a drawing that is being edited, and for which the autosave has no room. */
  isOpen: boolean;
}

/** Drawings in IndexedDB, which has far more room than `localStorage`. They stay until they are deleted. */
export class Shelf {
  readonly #store: UseStore = createStore('twips.editor', 'drawings');

  /** The newest first. */
  async list(): Promise<ShelvedDrawing[]> {
    const drawings = await values<ShelvedDrawing>(this.#store);
    return drawings.filter((drawing) => drawing?.version === 1).sort((a, b) => b.time - a.time);
  }

  async put(drawing: ShelvedDrawing): Promise<void> {
    await set(drawing.id, drawing, this.#store);
  }

  async remove(id: string): Promise<void> {
    await del(id, this.#store);
  }
}
