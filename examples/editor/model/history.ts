/** The editor's state after a finished change. */
export interface Snapshot {
  /** The scene's file. */
  text: string;
  /** The indices of the selected layers. */
  selection: number[];
}

/** The oldest steps are forgotten once all of them together hold this many characters. */
const BUDGET = 50_000_000;

/** Undo and redo, by whole snapshots: whatever a scene file holds can be undone. */
export class History {
  #steps: Snapshot[];
  #position = 0;

  constructor(first: Snapshot) {
    this.#steps = [first];
  }

  get current(): Snapshot {
    return this.#steps[this.#position];
  }

  /** Whether there is a step that far from the current one: -1 for undo, 1 for redo. */
  has(offset: number): boolean {
    return this.#position + offset in this.#steps;
  }

  go(offset: number): void {
    if (this.has(offset)) this.#position += offset;
  }

  push(snapshot: Snapshot): void {
    this.#steps.splice(this.#position + 1, Infinity, snapshot);
    let size = this.#steps.reduce((sum, { text }) => sum + text.length, 0);
    while (size > BUDGET && this.#steps.length > 2) size -= this.#steps.shift()!.text.length;
    this.#position = this.#steps.length - 1;
  }
}
