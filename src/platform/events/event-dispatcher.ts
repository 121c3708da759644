import { nonNull, numberedError, type int, type AnyFunction } from '../../lang/index.js';
import { Event, EventPhase, FLOW } from './event.js';
import { reportUncaught } from './realm.js';

/** The key under which a dispatcher keeps its listeners. */
export const LISTENERS: unique symbol = Symbol();
/** The key of the method that gives the next dispatcher on the way to the root. */
export const EVENT_PARENT: unique symbol = Symbol();
/** The key of the method that hears when a type gains or loses a listener. */
export const LISTENERS_CHANGED: unique symbol = Symbol();

/** A function that takes an `Event`, or any subclass of it. */
export type Listener<E extends Event = Event> = ((event: E) => unknown) | AnyFunction;

interface Registration {
  readonly listener: AnyFunction | WeakRef<AnyFunction>;
  readonly capture: boolean;
  readonly priority: int;
}

/**
 * What an object offers if it sends events but cannot extend `EventDispatcher`.
 * @flash flash.events
 */
export interface IEventDispatcher {
  addEventListener<E extends Event = Event>(
    type: string,
    listener: Listener<E>,
    useCapture?: boolean,
    priority?: int,
    useWeakReference?: boolean,
  ): void;
  removeEventListener<E extends Event = Event>(
    type: string,
    listener: Listener<E>,
    useCapture?: boolean,
  ): void;
  dispatchEvent(event: Event): boolean;
  hasEventListener(type: string): boolean;
  willTrigger(type: string): boolean;
}

/**
 * Sends events to listeners. A listener that throws is reported as an uncaught error, and the
 * others still run.
 * @flash flash.events
 */
export class EventDispatcher implements IEventDispatcher {
  /** @internal Each list is replaced, never edited, so a dispatch keeps the one it began with. */
  [LISTENERS]: Map<string, readonly Registration[]> | null = null;
  readonly #target: IEventDispatcher | null;

  /** `target` is the object that events name as theirs, if this one dispatches on its behalf. */
  constructor(target: IEventDispatcher | null = null) {
    this.#target = target;
  }

  /**
   * Calls `listener` for each event of a type: higher priorities first, and otherwise in the order
   * of adding. A weak listener does not keep its function from being collected.
   */
  addEventListener<E extends Event = Event>(
    type: string,
    listener: Listener<E>,
    useCapture: boolean = false,
    priority: int = 0,
    useWeakReference: boolean = false,
  ): void {
    nonNull(type, 'type');
    if (typeof nonNull(listener, 'listener') !== 'function') {
      throw numberedError(TypeError, 1034, 'Type Coercion failed: a listener must be a Function.');
    }
    const list = liveRegistrations(this, type);
    const capture = !!useCapture;
    if (list.some((entry) => entry.capture === capture && functionOf(entry) === listener)) return;
    priority |= 0;
    list.splice(list.findLastIndex((entry) => entry.priority >= priority) + 1, 0, {
      listener: useWeakReference ? new WeakRef(listener) : listener,
      capture,
      priority,
    });
    store(this, type, list);
  }

  /** Undoes the `addEventListener` call that had the same three arguments. */
  removeEventListener<E extends Event = Event>(
    type: string,
    listener: Listener<E>,
    useCapture: boolean = false,
  ): void {
    nonNull(listener, 'listener');
    const others = liveRegistrations(this, type).filter(
      (entry) => entry.capture !== !!useCapture || functionOf(entry) !== listener,
    );
    store(this, type, others);
  }

  /** Sends an event to this object. Returns false if a listener cancelled it. */
  dispatchEvent(event: Event): boolean {
    const fresh = nonNull(event, 'event').target ? nonNull(event.clone(), 'event') : event;
    const target = this.#target ?? this;
    // As in Flash, an event that nobody hears counts as never sent.
    const isUnheard = !isHeard(this, fresh.type) && !isHeard(parentOf(this, target), fresh.type);
    return isUnheard ? !fresh[FLOW].prevented : dispatch(this, fresh, target);
  }

  /** Whether this object has a listener for the type. */
  hasEventListener(type: string): boolean {
    return this[LISTENERS]?.get(type)?.some(functionOf) ?? false;
  }

  /** Whether this object or any ancestor has a listener for the type. */
  willTrigger(type: string): boolean {
    return isHeard(this, type);
  }

  /** Reads like `[object Sprite]`. */
  toString(): string {
    return `[object ${this.constructor.name}]`;
  }

  /** @internal */
  [EVENT_PARENT](): EventDispatcher | null {
    return null;
  }

  /** @internal */
  [LISTENERS_CHANGED]?(type: string, any: boolean): void;
}

function functionOf({ listener }: Registration): AnyFunction | undefined {
  return typeof listener === 'function' ? listener : listener.deref();
}

function liveRegistrations(dispatcher: EventDispatcher, type: string): Registration[] {
  return dispatcher[LISTENERS]?.get(type)?.filter(functionOf) ?? [];
}

function store(dispatcher: EventDispatcher, type: string, list: Registration[]): void {
  if (list.length > 0) (dispatcher[LISTENERS] ??= new Map()).set(type, list);
  else dispatcher[LISTENERS]?.delete(type);
  dispatcher[LISTENERS_CHANGED]?.(type, list.length > 0);
}

/** A dispatcher that acts for a display object sends its events by way of that one's ancestors. */
function parentOf(dispatcher: EventDispatcher, target: unknown): EventDispatcher | null {
  return (target instanceof EventDispatcher ? target : dispatcher)[EVENT_PARENT]();
}

/** Whether anything on the way from `target` to the root listens for the type. */
export function isHeard(target: EventDispatcher | null, type: string): boolean {
  for (let at = target; at; at = at[EVENT_PARENT]()) {
    if (at[LISTENERS]?.has(type)) return true;
  }
  return false;
}

/** Calls one object's listeners for one phase. */
export function deliver(
  dispatcher: EventDispatcher,
  event: Event,
  phase: number,
  currentTarget: unknown = dispatcher,
): void {
  const flow = event[FLOW];
  const list = dispatcher[LISTENERS]?.get(event.type);
  if (!list || flow.stopped) return;
  flow.phase = phase;
  flow.currentTarget = currentTarget;
  const capture = phase === EventPhase.CAPTURING_PHASE;
  for (let i = 0; i < list.length && !flow.stoppedAtOnce; i++) {
    if (list[i].capture !== capture) continue;
    try {
      functionOf(list[i])?.(event);
    } catch (error) {
      reportUncaught(error);
    }
  }
}

/** The engine's `dispatchEvent`, which no subclass can override. */
export function dispatch(
  dispatcher: EventDispatcher,
  event: Event,
  target: unknown = dispatcher,
): boolean {
  event[FLOW].target = target;
  const ancestors: EventDispatcher[] = [];
  for (let at = parentOf(dispatcher, target); at; at = at[EVENT_PARENT]()) ancestors.push(at);

  for (let i = ancestors.length - 1; i >= 0; i--) {
    deliver(ancestors[i], event, EventPhase.CAPTURING_PHASE);
  }
  deliver(dispatcher, event, EventPhase.AT_TARGET, target);
  if (event.bubbles) {
    for (const ancestor of ancestors) deliver(ancestor, event, EventPhase.BUBBLING_PHASE);
  }
  return !event[FLOW].prevented;
}

/** Dispatches a plain `Event`, and makes none if nobody listens. */
export function announce(target: EventDispatcher, type: string, bubbles: boolean = false): void {
  if (isHeard(target, type)) dispatch(target, new Event(type, bubbles));
}
