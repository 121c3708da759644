import type { uint, AnyFunction } from '../../lang/index.js';
import { currentRealm, reportUncaught, within } from '../events/realm.js';

/** Hosts treat a longer delay as none at all. */
const MAX_DELAY = 0x7fffffff;

/**
 * Calls `fire` at intervals, in the current realm, until the realm ends or the returned function
 * is called; then calls `stopped`. The host's timers are looked up late, so that a virtual clock
 * can stand in for them.
 */
export function schedule(fire: () => void, delay: number, stopped: () => void): () => void {
  const realm = currentRealm();
  const guarded = (): void => {
    try {
      fire();
    } catch (error) {
      reportUncaught(error);
    }
  };
  const handle = globalThis.setInterval(
    () => (realm?.ended ? cancel() : within(realm, guarded)),
    delay >= 1 ? Math.min(delay, MAX_DELAY) : 1,
  );
  const cancel = (): void => {
    globalThis.clearInterval(handle);
    realm?.cleanups.delete(cancel);
    stopped();
  };
  realm?.cleanups.add(cancel);
  return cancel;
}

const pending = new Map<uint, () => void>();
let lastId = 0;

/**
 * Calls a function again and again, `delay` milliseconds apart. Returns an id for `clearInterval`.
 * @flash flash.utils
 */
export function setInterval(closure: AnyFunction, delay: number, ...args: unknown[]): uint {
  const id = ++lastId;
  const cancel = schedule(
    () => closure(...args),
    delay,
    () => pending.delete(id),
  );
  pending.set(id, cancel);
  return id;
}

/**
 * Calls a function once, after `delay` milliseconds. Returns an id for `clearTimeout`.
 * @flash flash.utils
 */
export function setTimeout(closure: AnyFunction, delay: number, ...args: unknown[]): uint {
  const id = setInterval(() => {
    clearInterval(id);
    closure(...args);
  }, delay);
  return id;
}

/**
 * Ends what `setInterval` began.
 * @flash flash.utils
 */
export function clearInterval(id: uint): void {
  pending.get(id)?.();
}

/**
 * Calls off what `setTimeout` arranged.
 * @flash flash.utils
 */
export function clearTimeout(id: uint): void {
  clearInterval(id);
}
