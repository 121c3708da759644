import { PendingWork } from './pending-work.js';

/** The real timer, taken before the virtual clock replaces it. */
const realTimeout = setTimeout.bind(globalThis);

/** How long, in real time, a promise gets before it is taken to be waiting for the player. */
const PATIENCE_MILLISECONDS = 1000;

/**
 * The promise of an asynchronous default export. It can't simply be awaited: it may itself be
 * waiting for a timer, a frame or an input, and those come only when the player goes on.
 */
export class ProgramPromise {
  settled = false;
  readonly #done: Promise<unknown>;
  /** What the program awaits of the GPU, which may take any time on a software adapter. */
  readonly #gpu = new PendingWork();

  constructor(promise: Promise<unknown>, onError: (error: unknown) => void) {
    this.#done = promise.catch(onError).then(() => (this.settled = true));
    this.#gpu.watch(GPU.prototype, 'requestAdapter');
    this.#gpu.watch(GPUAdapter.prototype, 'requestDevice');
    this.#gpu.watch(GPUDevice.prototype, 'createComputePipelineAsync', 'createRenderPipelineAsync');
    this.#gpu.watch(GPUQueue.prototype, 'onSubmittedWorkDone');
    this.#gpu.watch(GPUBuffer.prototype, 'mapAsync');
  }

  /** Resolves once it has settled, or has for a while had no load and nothing on the GPU. */
  async wait(loaded: () => Promise<void>): Promise<void> {
    for (let seen = -1; !this.settled && seen !== this.#gpu.begun;) {
      await Promise.race([this.#done, this.#gpu.idle().then(loaded)]);
      seen = this.#gpu.begun;
      const patience = new Promise((resolve) => realTimeout(resolve, PATIENCE_MILLISECONDS));
      await Promise.race([this.#done, patience]);
    }
  }
}
