import { currentRealm, type Realm } from './events/realm.js';

/** Addresses of the files that take the place of what a person would supply. */
export interface StandIns {
  readonly camera?: string;
  readonly microphone?: string;
  /** What is chosen when the program asks for files. */
  readonly chosenFiles?: readonly string[];
}

/** What the page has told a stage about the world outside it. */
export interface Embedding {
  readonly canvas?: object;
  /** What stands for the program in the page, where that is not its canvas. */
  readonly element?: object;
  readonly mapUrls?: Readonly<Record<string, string>>;
  readonly allowScriptAccess?: boolean;
}

const embeddings = new Map<Realm, Embedding>();
let simulation: StandIns | null = null;

export function embed(realm: Realm, embedding: Embedding): void {
  embeddings.set(realm, embedding);
  realm.cleanups.add(() => embeddings.delete(realm));
}

/** That of the stage whose code is running or, for the page's own code, of the newest stage. */
export function currentEmbedding(): Embedding {
  return embeddings.get(currentRealm()!) ?? [...embeddings.values()].at(-1) ?? {};
}

/** Cuts programs off from speakers, cameras, microphones and dialogs, so that runs repeat. */
export function simulateDevices(standIns: StandIns): void {
  simulation = standIns;
}

/** Null where the devices are real. */
export function simulatedDevices(): StandIns | null {
  return simulation;
}
