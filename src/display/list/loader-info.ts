import { cannotInstantiate, type int, type uint, type Untyped } from '../../lang/index.js';
import { EventDispatcher } from '../../platform/events/event-dispatcher.js';
import { UncaughtErrorEvents } from '../../platform/events/uncaught-error-event.js';
import { ApplicationDomain } from '../../platform/system/domains.js';
import type { ByteArray } from '../../platform/utils/byte-array.js';
import type { DisplayObject } from './display-object.js';

/** What a `LoaderInfo` shows. Whoever does the loading keeps it up to date. */
export interface LoadState {
  url: string | null;
  bytesLoaded: number;
  bytesTotal: number;
  bytes: ByteArray | null;
  contentType: string | null;
  content: DisplayObject | null;
  loader: DisplayObject | null;
  width: number;
  height: number;
  frameRate: number;
  parameters: Record<string, string>;
}

export function emptyLoadState(): LoadState {
  return {
    url: null,
    bytesLoaded: 0,
    bytesTotal: 0,
    bytes: null,
    contentType: null,
    content: null,
    loader: null,
    width: 0,
    height: 0,
    frameRate: 0,
    parameters: {},
  };
}

let nextState: LoadState | null = null;

export function createLoaderInfo(state: LoadState): LoaderInfo {
  nextState = state;
  return new LoaderInfo();
}

/**
 * Facts about the running program or a loaded image, and the source of the events of its loading.
 * @flash flash.display
 */
export class LoaderInfo extends EventDispatcher {
  /** Hears of errors that the program's listeners and timeouts throw. */
  readonly uncaughtErrorEvents: UncaughtErrorEvents = new UncaughtErrorEvents();
  /** Always true: there are no sandboxes. */
  readonly childAllowsParent: boolean = true;
  /** Always true. */
  readonly parentAllowsChild: boolean = true;
  /** Always true. */
  readonly sameDomain: boolean = true;
  /** Always false. */
  readonly isURLInaccessible: boolean = false;
  /** For a program and what it loads to talk through. */
  readonly sharedEvents: EventDispatcher = new EventDispatcher();
  /** Always 3. */
  readonly actionScriptVersion: uint = 3;
  /** That of the player which `Capabilities.version` names. */
  readonly swfVersion: uint = 19;
  readonly #state: LoadState;

  constructor() {
    super();
    if (!nextState) throw cannotInstantiate('LoaderInfo');
    this.#state = nextState;
    nextState = null;
  }

  /** Where the program's classes are found; null for an image. */
  get applicationDomain(): ApplicationDomain {
    return this.#state.loader ? null! : ApplicationDomain.currentDomain;
  }

  /** Where the content came from. */
  get url(): string | null {
    return this.#state.url;
  }

  /** The address of the page. */
  get loaderURL(): string {
    return globalThis.location?.href ?? '';
  }

  /** How much has arrived. */
  get bytesLoaded(): uint {
    return this.#state.bytesLoaded;
  }

  /** How much there is, or 0 if that is unknown. */
  get bytesTotal(): uint {
    return this.#state.bytesTotal;
  }

  /** The file that was loaded. */
  get bytes(): ByteArray | null {
    return this.#state.bytes;
  }

  /** Its media type. */
  get contentType(): string | null {
    return this.#state.contentType;
  }

  /** The program's main object, or the loaded image. */
  get content(): DisplayObject | null {
    return this.#state.content;
  }

  /** The `Loader` that it belongs to; null for the program itself. */
  get loader(): Untyped {
    return this.#state.loader;
  }

  /** The width that the content was made for. */
  get width(): int {
    return this.#state.width;
  }

  /** The height that the content was made for. */
  get height(): int {
    return this.#state.height;
  }

  /** The frame rate that the program began with. */
  get frameRate(): number {
    return this.#state.frameRate;
  }

  /** The `parameters` that were given to `createStage`. */
  get parameters(): Untyped {
    return this.#state.parameters;
  }
}
