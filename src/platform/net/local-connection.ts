import { ArgumentError, nonNull, numberedError, type Untyped } from '../../lang/index.js';
import { AsyncErrorEvent } from '../events/error-events.js';
import { dispatch, EventDispatcher } from '../events/event-dispatcher.js';
import { StatusEvent } from '../events/media-events.js';
import { currentRealm } from '../events/realm.js';
import { ByteArray } from '../utils/byte-array.js';
import { setTimeout } from '../utils/time.js';

/** The connections of this page, by their names in lower case. */
const receivers = new Map<string, LocalConnection>();

function keyOf(name: string): string {
  return nonNull(name, 'connectionName')
    .toLowerCase()
    .replace(/^[^:]*:/, '');
}

/** Arguments travel as AMF, so the receiver gets copies. */
function copyOf(values: unknown[]): unknown[] {
  const bytes = new ByteArray();
  bytes.writeObject(values);
  bytes.position = 0;
  return bytes.readObject();
}

/**
 * Calls methods of another program on the same page. It does not reach other pages.
 * @flash flash.net
 */
export class LocalConnection extends EventDispatcher {
  static readonly isSupported: boolean = true;

  /** The object whose methods are called. */
  client: Untyped = this;
  /** Accepted and unused. */
  isPerUser: boolean = false;
  #disconnect: (() => void) | null = null;

  /** The host of the page. */
  get domain(): string {
    return globalThis.location?.hostname || 'localhost';
  }

  /** Starts to receive what is sent to a name, which no other connection may have. */
  connect(connectionName: string): void {
    const key = keyOf(connectionName);
    if (this.#disconnect || receivers.has(key)) {
      const message = 'Connect failed because the object is already connected.';
      throw numberedError(ArgumentError, 2082, message);
    }
    const realm = currentRealm();
    const disconnect = (): void => {
      receivers.delete(key);
      realm?.cleanups.delete(disconnect);
      this.#disconnect = null;
    };
    receivers.set(key, this);
    realm?.cleanups.add(disconnect);
    this.#disconnect = disconnect;
  }

  /** Gives up its name. */
  close(): void {
    if (this.#disconnect) return this.#disconnect();
    throw numberedError(ArgumentError, 2083, 'Close failed because the object is not connected.');
  }

  /** Calls the method soon. A `status` event says whether anything had the name. */
  send(connectionName: string, methodName: string, ...args: unknown[]): void {
    const [key, values] = [keyOf(connectionName), copyOf(args)];
    nonNull(methodName, 'methodName');
    setTimeout(() => {
      const receiver = receivers.get(key);
      const level = receiver ? 'status' : 'error';
      dispatch(this, new StatusEvent(StatusEvent.STATUS, false, false, null!, level));
      if (receiver) receiver.#receive(methodName, values);
    }, 0);
  }

  /** Has no effect: all of a page's programs trust each other. */
  allowDomain(..._domains: unknown[]): void {}

  /** Has no effect. */
  allowInsecureDomain(..._domains: unknown[]): void {}

  #receive(methodName: string, values: unknown[]): void {
    try {
      this.client[methodName](...values);
    } catch (error) {
      const text = `Error #2095: flash.net.LocalConnection was unable to invoke callback ${methodName}.`;
      const type = AsyncErrorEvent.ASYNC_ERROR;
      dispatch(this, new AsyncErrorEvent(type, false, false, text, error as Error));
    }
  }
}
