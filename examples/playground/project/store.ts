/**
 * The user's projects, in IndexedDB. Each has a record under its id, and its assets under
 * `[id, 'assets']`, so that a keystroke does not write the images again.
 */
import { createStore, delMany, get, getMany, keys, promisifyRequest } from 'idb-keyval';
import type { Project } from './project.js';

interface Stored extends Omit<Project, 'assets'> {
  version: 1;
  id: string;
  /** Counts the writes, by which a tab knows that another has written. */
  revision: number;
  savedAt: number;
}

export type Listing = Pick<Stored, 'id' | 'name' | 'savedAt'>;

const store = createStore('twips.playground', 'projects');
const assetsKey = (id: string): string[] => [id, 'assets'];

/** The newest first. */
export async function listProjects(): Promise<Listing[]> {
  const ids = (await keys(store)).filter((key) => typeof key === 'string');
  const records = await getMany<Stored>(ids, store);
  return records.filter((each) => each !== undefined).sort((a, b) => b.savedAt - a.savedAt);
}

export function deleteProject(id: string): Promise<void> {
  return delMany([id, assetsKey(id)], store);
}

/** One project's place in the store. It has none until it is first written. */
export class Slot {
  id?: string;
  #revision = 0;
  #assets?: Project['assets'];

  static async open(id: string): Promise<{ slot: Slot; project: Project } | undefined> {
    const stored = await get<Stored>(id, store);
    if (!stored) return undefined;
    if (stored.version > 1) throw new Error(`“${stored.name}” is from a newer playground.`);
    const slot = new Slot();
    const assets = (await get<Project['assets']>(assetsKey(id), store)) ?? {};
    [slot.id, slot.#revision, slot.#assets] = [id, stored.revision, assets];
    return { slot, project: { name: stored.name, main: stored.main, texts: stored.texts, assets } };
  }

  /**
   * Writes all or nothing, and rejects if the store is full or turned off. If another tab has
   * changed the project, this version is kept beside that one.
   */
  write({ assets, ...rest }: Project): Promise<'written' | 'forked'> {
    return store('readwrite', async (records) => {
      const done = promisifyRequest(records.transaction);
      // A failure that is thrown below rejects this too.
      done.catch(() => {});
      const old = this.id && (await promisifyRequest<Stored | undefined>(records.get(this.id)));
      const isOurs = old && old.revision === this.#revision;
      const id = isOurs ? old.id : `${Date.now()}-${Math.random().toString(36).slice(2)}`;
      const revision = this.#revision + 1;
      if (!isOurs || assets !== this.#assets) records.put(assets, assetsKey(id));
      records.put({ ...rest, version: 1, id, revision, savedAt: Date.now() } satisfies Stored, id);
      await done;
      [this.id, this.#revision, this.#assets] = [id, revision, assets];
      return old && !isOurs ? 'forked' : 'written';
    });
  }
}
