import type { uint, Untyped } from '../../lang/index.js';

/** The key under which an event keeps its `Flow`. */
export const FLOW: unique symbol = Symbol();

/** How far an event has come, and what its listeners have asked for. */
export class Flow {
  target: unknown = null;
  currentTarget: unknown = null;
  phase = 2;
  stopped = false;
  stoppedAtOnce = false;
  prevented = false;
}

/**
 * The legs of an event's journey through the display list.
 * @flash flash.events
 */
export class EventPhase {
  static readonly CAPTURING_PHASE: uint = 1;
  static readonly AT_TARGET: uint = 2;
  static readonly BUBBLING_PHASE: uint = 3;
}

/**
 * Something that happened, as listeners receive it.
 * @flash flash.events
 */
export class Event {
  static readonly ACTIVATE = 'activate';
  static readonly ADDED = 'added';
  static readonly ADDED_TO_STAGE = 'addedToStage';
  static readonly CANCEL = 'cancel';
  static readonly CHANGE = 'change';
  static readonly CLEAR = 'clear';
  static readonly CLOSE = 'close';
  static readonly COMPLETE = 'complete';
  static readonly CONNECT = 'connect';
  static readonly COPY = 'copy';
  static readonly CUT = 'cut';
  static readonly DEACTIVATE = 'deactivate';
  static readonly ENTER_FRAME = 'enterFrame';
  static readonly EXIT_FRAME = 'exitFrame';
  static readonly FRAME_CONSTRUCTED = 'frameConstructed';
  static readonly FULLSCREEN = 'fullScreen';
  static readonly ID3 = 'id3';
  static readonly INIT = 'init';
  static readonly MOUSE_LEAVE = 'mouseLeave';
  static readonly OPEN = 'open';
  static readonly PASTE = 'paste';
  static readonly REMOVED = 'removed';
  static readonly REMOVED_FROM_STAGE = 'removedFromStage';
  static readonly RENDER = 'render';
  static readonly RESIZE = 'resize';
  static readonly SCROLL = 'scroll';
  static readonly SELECT = 'select';
  static readonly SELECT_ALL = 'selectAll';
  static readonly SOUND_COMPLETE = 'soundComplete';
  static readonly TAB_CHILDREN_CHANGE = 'tabChildrenChange';
  static readonly TAB_ENABLED_CHANGE = 'tabEnabledChange';
  static readonly TAB_INDEX_CHANGE = 'tabIndexChange';
  static readonly TEXT_INTERACTION_MODE_CHANGE = 'textInteractionModeChange';
  static readonly UNLOAD = 'unload';

  /** @internal */
  readonly [FLOW] = new Flow();
  readonly #type: string;
  readonly #bubbles: boolean;
  readonly #cancelable: boolean;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false) {
    this.#type = type;
    this.#bubbles = bubbles;
    this.#cancelable = cancelable;
  }

  /** The name under which listeners ask for it. */
  get type(): string {
    return this.#type;
  }

  /** Whether it climbs from its target back to the stage. */
  get bubbles(): boolean {
    return this.#bubbles;
  }

  /** Whether `preventDefault` has any effect. */
  get cancelable(): boolean {
    return this.#cancelable;
  }

  /** The object that it happened to. */
  get target(): Untyped {
    return this[FLOW].target;
  }

  /** The object whose listener is running. */
  get currentTarget(): Untyped {
    return this[FLOW].currentTarget;
  }

  /** One of `EventPhase`. */
  get eventPhase(): uint {
    return this[FLOW].phase;
  }

  /** Lets the current object's listeners finish, and goes no further. */
  stopPropagation(): void {
    this[FLOW].stopped = true;
  }

  /** Calls no further listener at all. */
  stopImmediatePropagation(): void {
    this[FLOW].stopped = this[FLOW].stoppedAtOnce = true;
  }

  /** Cancels what would follow the event, if it is cancelable. */
  preventDefault(): void {
    if (this.#cancelable) this[FLOW].prevented = true;
  }

  /** Whether a listener has cancelled it. */
  isDefaultPrevented(): boolean {
    return this[FLOW].prevented;
  }

  /** A fresh copy. Dispatching an event a second time sends its clone, so subclasses override it. */
  clone(): Event {
    return new Event(this.type, this.bubbles, this.cancelable);
  }

  /** Lists the named properties in the manner of `toString`. */
  formatToString(className: string, ...names: string[]): string {
    const pairs = names.map((name) => {
      const value = this[name as keyof this];
      return ` ${name ?? null}=${typeof value === 'string' ? `"${value}"` : String(value)}`;
    });
    return `[${className}${pairs.join('')}]`;
  }

  /** The class and its properties, for tracing. */
  toString(): string {
    return describeEvent(this, 'Event');
  }
}

/** Gives `copy` the fields of `event`, but not its place in a dispatch. */
export function copyInto<E extends Event>(copy: E, event: E): E {
  return Object.assign(copy, event, { [FLOW]: new Flow() });
}

/** Formats the properties that every event has, and then `names`. */
export function describeEvent(event: Event, className: string, ...names: string[]): string {
  return event.formatToString(className, 'type', 'bubbles', 'cancelable', 'eventPhase', ...names);
}
