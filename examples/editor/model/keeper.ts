import { openScene, saveScene, type SceneGraph } from 'twips/scene';
import type { Autosave } from './autosave.js';
import { blankScene, Editor, isBlank } from './editor.js';
import type { Shelf } from './shelf.js';

/**
 * Sees to it that no drawing is lost. The open one is in the autosave or, if that has no room, on
 * the shelf. One that makes way for another goes to the shelf first. The keeper dispatches `change`
 * when `hasFailed` may differ, `shelve` when a drawing has made way, and `follow` before it shows
 * another tab's.
 */
export class Keeper extends EventTarget {
  /** Whether the last attempt to store the open drawing found no room anywhere. */
  hasFailed = false;

  /** The ids under which the open drawing is on the shelf: this tab's own, then one that it took over. */
  readonly #openIds: string[] = [crypto.randomUUID()];
  #isOnShelf = false;
  /** The last text that was stored, which a reload would bring back. */
  #stored: string;
  /** The last text whose storing was begun. */
  #attempted: string;
  /** The last text that the user is known to have elsewhere, as in a file. */
  #copied = '';
  /** Another tab's drawing, which is in the autosave and nowhere else. */
  #unread: SceneGraph | null = null;

  private constructor(
    readonly editor: Editor,
    private readonly autosave: Autosave,
    private readonly shelf: Shelf,
  ) {
    super();
    this.#stored = this.#attempted = editor.text;
    editor.addEventListener('commit', () => void this.#store());
    autosave.follow((isSuccessor) => void this.#follow(isSuccessor));
  }

  /** Makes an editor of the drawing that was last open. */
  static async resume(autosave: Autosave, shelf: Shelf): Promise<Keeper> {
    const drawings = await shelf.list().catch(() => []);
    const open = drawings.find(({ isOpen, text }) => isOpen && tryToOpen(text));
    const scene = open ? openScene(open.text) : autosave.load();
    const keeper = new Keeper(new Editor(scene ?? blankScene()), autosave, shelf);
    if (open) {
      // Storing it anew also shelves what the autosave holds, which may be another tab's drawing.
      keeper.#openIds.push(open.id);
      keeper.#isOnShelf = true;
      keeper.#attempted = '';
      await keeper.#store();
    }
    return keeper;
  }

  /** Whether closing the page now would lose nothing. */
  get isSafe(): boolean {
    return [this.#stored, this.#copied].includes(this.editor.text);
  }

  /** Whether an id on the shelf is that of the open drawing. */
  isOpen(id: string): boolean {
    return this.#openIds.includes(id);
  }

  /** Notes that the user has asked for the open drawing as a file. */
  noteSaved(): void {
    this.#copied = this.editor.text;
  }

  /**
   * Opens another scene, once the present drawing is safe. Returns false, and changes nothing, if
   * there is no room to keep it.
   */
  async replace(scene: SceneGraph): Promise<boolean> {
    const { editor } = this;
    editor.commit();
    let isShelved = false;
    // The drawing may change again while it is being shelved.
    for (let kept = ''; editor.text !== kept && !isBlank(editor.scene);) {
      kept = editor.text;
      isShelved = await this.#shelve(editor.scene.name, kept);
      if (!isShelved && kept !== this.#copied) return false;
    }
    editor.replaceScene(scene);
    if (isShelved) this.dispatchEvent(new Event('shelve'));
    return true;
  }

  async #shelve(name: string, text: string, id?: string): Promise<boolean> {
    try {
      const drawing = { version: 1, name, text, time: Date.now(), isOpen: !!id } as const;
      await this.shelf.put({ ...drawing, id: id ?? (await digestOf(text)) });
      return true;
    } catch {
      return false;
    }
  }

  async #store(): Promise<void> {
    const { editor, autosave } = this;
    if (editor.text === this.#attempted && !this.hasFailed) return;
    this.#attempted = editor.text;
    // A tab that was asleep has missed what others saved, and must not write over it.
    if (autosave.hasNews) this.#unread = autosave.load();
    const theirs = this.#unread;
    if (theirs && (isBlank(theirs) || (await this.#shelve(theirs.name, saveScene(theirs)))))
      this.#unread = null;

    const { text, scene } = editor;
    const isSaved = !this.#unread && autosave.save(text);
    const leftovers = isSaved && !this.#isOnShelf ? [] : this.#openIds.slice(isSaved ? 0 : 1);
    this.#isOnShelf = !isSaved;
    const isStored = isSaved || (await this.#shelve(scene.name, text, this.#openIds[0]));
    // A later change has a call of its own.
    if (text !== editor.text) return;
    if (isStored) this.#stored = text;
    this.hasFailed = text !== this.#stored;
    this.dispatchEvent(new Event('change'));
    if (isStored) await Promise.allSettled(leftovers.map((id) => this.shelf.remove(id)));
  }

  /** Shows what another tab has saved, so that the two do not write over each other. */
  async #follow(isSuccessor: boolean): Promise<void> {
    const { editor, autosave } = this;
    if (this.#isOnShelf) return;
    // If both saved at once, the other has written over this tab's last change.
    const { text, scene: mine } = editor;
    if (!isSuccessor && !isBlank(mine) && !(await this.#shelve(mine.name, text))) {
      this.#stored = this.#attempted = '';
      return this.#store();
    }
    const scene = text === editor.text && autosave.hasNews && autosave.load();
    if (!scene) return;
    this.dispatchEvent(new Event('follow'));
    this.#stored = this.#attempted = saveScene(scene);
    editor.replaceScene(scene);
  }
}

function tryToOpen(text: string): SceneGraph | null {
  try {
    return openScene(text);
  } catch {
    return null;
  }
}

/** An id under which a drawing is shelved only once. */
async function digestOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
