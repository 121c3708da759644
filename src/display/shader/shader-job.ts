import { IMAGE } from '../../graphics/index.js';
import type { int, Untyped } from '../../lang/index.js';
import { dispatch, EventDispatcher } from '../../platform/events/event-dispatcher.js';
import { currentRealm, reportUncaught, within } from '../../platform/events/realm.js';
import { trackLoad } from '../../platform/net/pending.js';
import { ByteArray } from '../../platform/utils/byte-array.js';
import { setTimeout } from '../../platform/utils/time.js';
import { type JobTarget, targetOf } from './job-target.js';
import { ShaderEvent } from './shader-event.js';
import { dataOf, type Shader } from './shader.js';
import { Snapshot } from './snapshot.js';

/** The end of the line of background jobs, which run one at a time. */
let lastJob: Promise<void> | undefined;

/**
 * Runs a `Shader` by itself: into a bitmap, or as 32-bit floats into a byte array or a vector.
 * @flash flash.display
 */
export class ShaderJob extends EventDispatcher {
  /** Its parameters count as they are when the job starts. */
  shader: Shader;
  /** A `BitmapData`, a `ByteArray` or an array of numbers. The last two grow to fit the result. */
  target: Untyped;
  /** The width of the result, unless the target is a bitmap. */
  width: int;
  /** The height of the result, unless the target is a bitmap. */
  height: int;
  #progress = 0;
  /** Its runs in the background that have neither ended nor been cancelled. */
  readonly #runs = new Set<JobTarget>();

  constructor(
    shader: Shader | null = null,
    target: Untyped = null,
    width: int = 0,
    height: int = 0,
  ) {
    super();
    this.shader = shader!;
    this.target = target;
    this.width = width | 0;
    this.height = height | 0;
  }

  /** 0 until the result has been written, and then 1. */
  get progress(): number {
    return this.#progress;
  }

  /** Drops a run in the background: it writes nothing, and sends no event. */
  cancel(): void {
    this.#runs.clear();
  }

  /** Runs the shader now, or else in the background, where `ShaderEvent.COMPLETE` ends it. */
  start(waitForCompletion: boolean = false): void {
    const snapshot = new Snapshot(dataOf(this.shader), 'job');
    const run = targetOf(this.target, this.width | 0, this.height | 0, snapshot);
    this.#progress = 0;
    if (waitForCompletion) {
      run.fill();
      this.#progress = 1;
      return;
    }
    const event = completionOf(this.target);
    this.#runs.add(run);
    // Through a timer, so that jobs that start one another leave room for frames.
    setTimeout(() => this.#enqueue(run, event), 0);
  }

  #enqueue(run: JobTarget, event: ShaderEvent): void {
    const realm = currentRealm();
    const isWanted = (): boolean => this.#runs.has(run) && !realm?.ended;
    const work = async (): Promise<void> => {
      const write = isWanted() ? await run.prepare() : null;
      if (!write || !isWanted()) return;
      this.#runs.delete(run);
      write();
      this.#progress = 1;
      within(realm, () => dispatch(this, event));
    };
    const fail = (error: unknown): void => {
      if (isWanted()) within(realm, () => reportUncaught(error));
    };
    trackLoad((lastJob = Promise.resolve(lastJob).then(work).catch(fail)));
  }
}

function completionOf(target: Untyped): ShaderEvent {
  const event = new ShaderEvent(ShaderEvent.COMPLETE);
  if (target[IMAGE]) event.bitmapData = target;
  else if (target instanceof ByteArray) event.byteArray = target;
  else event.vector = target;
  return event;
}
