import type { Gpu, Surface } from '../../gpu/index.js';
import { canvasReads } from '../../gpu/pixels/canvas-probe.js';
import { download, DOWNLOAD_BYTES, downloadBytes } from '../../gpu/pixels/download.js';

/** What `Residency` needs of a bitmap that has a texture. */
export interface Resident {
  readonly width: number;
  readonly height: number;
  readonly version: number;
  /** Whether its newest pixels are on the GPU alone. */
  readonly unsaved: boolean;
  surface(gpu: Gpu): Surface;
  /** Takes a copy of its pixels as they were at `version`. */
  save(rows: Uint32Array<ArrayBuffer>, version: number): void;
  /** Gives up its texture, reading it back first if it must. */
  leaveGpu(): void;
}

interface Usage {
  /** The version at the last sweep. */
  version: number;
  usedInSweep: number;
}

const SWEEP_MS = 200;
/** A texture that has not been used for this many sweeps goes back to the pool. */
const IDLE_SWEEPS = 10;
/** Even a tiny texture costs its driver something, so each counts as at least this. */
const LEAST_BYTES = 64 << 10;
/** After this much in new textures, the next sweep comes early and has no patience. */
const HURRY_BYTES = 4 << 20;
/** A program that never yields gets no sweeps. Beyond this, it waits for read-backs instead. */
const MAX_BYTES = 128 << 20;
/** So many of the most recently used bitmaps may stay, however large they are. */
const ALWAYS_KEPT = 6;

/**
 * Looks after the bitmaps on a device, between frames. One that has come to rest is copied to the
 * CPU, so that it survives the loss of the device. One that is no longer used gives up its texture,
 * and is then plain garbage if its program has dropped it: no finaliser has to run.
 */
export class Residency {
  readonly #gpu: Gpu;
  /** The least recently used first. */
  readonly #usages = new Map<Resident, Usage>();
  #latest: Resident | null = null;
  #bytes = 0;
  #newBytes = 0;
  #sweeps = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #state: 'idle' | 'waiting' | 'hurrying' | 'sweeping' = 'idle';

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Notes a use of a bitmap's texture, which may be new. */
  use(resident: Resident): void {
    if (resident === this.#latest) return;
    this.#latest = resident;
    const known = this.#usages.get(resident);
    const usage = known ?? { version: -1, usedInSweep: 0 };
    usage.usedInSweep = this.#sweeps;
    this.#usages.delete(resident);
    this.#usages.set(resident, usage);
    if (known) return;
    this.#bytes += chargeFor(resident);
    this.#newBytes += chargeFor(resident);
    this.#schedule();
  }

  remove(resident: Resident): void {
    if (!this.#usages.delete(resident)) return;
    this.#bytes -= chargeFor(resident);
    this.#newBytes = Math.max(0, this.#newBytes - chargeFor(resident));
    this.#latest = null;
  }

  /** Keeps memory within bounds. No bitmap's surface may be in use during the call. */
  makeRoom(): void {
    this.#gpu.makeRoom();
    if (this.#bytes <= MAX_BYTES) return;
    for (const resident of this.#usages.keys()) {
      if (this.#bytes <= MAX_BYTES || this.#usages.size <= ALWAYS_KEPT) return;
      if (!resident.unsaved || canvasReads() === 'exact') resident.leaveGpu();
    }
  }

  #schedule(): void {
    const state = this.#newBytes >= HURRY_BYTES ? 'hurrying' : 'waiting';
    if (this.#state === state || this.#state === 'sweeping') return;
    clearTimeout(this.#timer);
    this.#state = state;
    this.#timer = setTimeout(() => void this.#sweep(), state === 'hurrying' ? 0 : SWEEP_MS);
  }

  async #sweep(): Promise<void> {
    const patience = this.#state === 'hurrying' ? 1 : IDLE_SWEEPS;
    this.#state = 'sweeping';
    this.#newBytes = 0;
    const resting: Resident[] = [];
    for (const [resident, usage] of this.#usages) {
      if (resident.unsaved && resident.version === usage.version) resting.push(resident);
      usage.version = resident.version;
    }
    const idleBefore = ++this.#sweeps - patience;
    this.#latest = null;
    try {
      while (resting.length > 0) await this.#saveSome(resting);
      // A frame that is slow to finish is not rest.
      await this.#gpu.device.queue.onSubmittedWorkDone();
    } catch {
      // The device is gone. Its stage reports that.
    }
    for (const [resident, { usedInSweep }] of this.#usages) {
      if (this.#gpu.lost || (usedInSweep < idleBefore && !resident.unsaved)) resident.leaveGpu();
    }
    this.#state = 'idle';
    if (this.#usages.size > 0) this.#schedule();
  }

  /** Saves as many bitmaps as one download holds, and takes them off the list. */
  async #saveSome(resting: Resident[]): Promise<void> {
    let count = 1;
    let bytes = downloadBytes(resting[0]);
    while (count < resting.length && (bytes += downloadBytes(resting[count])) <= DOWNLOAD_BYTES) {
      count++;
    }
    const group = resting.splice(0, count).filter((one) => one.unsaved && this.#usages.has(one));
    if (group.length === 0) return;
    const versions = group.map(({ version }) => version);
    const surfaces = group.map((resident) => this.#peek(resident));
    const copies = await download(this.#gpu, surfaces);
    group.forEach((resident, index) => resident.save(copies[index], versions[index]));
  }

  /** A bitmap's surface, without that counting as a use. */
  #peek(resident: Resident): Surface {
    this.#latest = resident;
    const surface = resident.surface(this.#gpu);
    this.#latest = null;
    return surface;
  }
}

export function createResidency(gpu: Gpu): Residency {
  return new Residency(gpu);
}

function chargeFor({ width, height }: Resident): number {
  return Math.max(LEAST_BYTES, width * height * 4);
}
