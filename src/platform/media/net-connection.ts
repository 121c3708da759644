import {
  ArgumentError,
  numberedError,
  type uint,
  type Untyped,
  warnOnce,
} from '../../lang/index.js';
import { dispatch, EventDispatcher, isHeard } from '../events/event-dispatcher.js';
import { NetStatusEvent } from '../events/media-events.js';
import { reportUncaught } from '../events/realm.js';
import { Transfer } from '../net/transfer.js';

/** Sends a `netStatus` event. One with a `fault` is an error, which is uncaught if nobody listens. */
export function sendStatus(target: EventDispatcher, code: string, fault?: string): void {
  const type = NetStatusEvent.NET_STATUS;
  if (fault && !isHeard(target, type)) {
    const text = `Unhandled NetStatusEvent: level=error, code=${code}. ${fault}`;
    return reportUncaught(numberedError(Error, 2044, text));
  }
  if (fault) warnOnce(fault);
  dispatch(
    target,
    new NetStatusEvent(type, false, false, { code, level: fault ? 'error' : 'status' }),
  );
}

export function notConnected(): ArgumentError {
  return numberedError(ArgumentError, 2126, 'NetConnection object must be connected.');
}

/**
 * What a `NetStream` needs in order to be made. It connects to nothing: call `connect(null)`.
 * @flash flash.net
 */
export class NetConnection extends EventDispatcher {
  /** Kept, to no effect, as are the next two. */
  client: Untyped = this;
  objectEncoding: uint = 3;
  proxyType: string = 'none';
  #uri: string | null = null;
  #connected = false;

  /** Whether `connect(null)` has been called. */
  get connected(): boolean {
    return this.#connected;
  }

  /** What was given to `connect`. */
  get uri(): string | null {
    return this.#uri;
  }

  /** With null, makes it ready for playing files. With a server's address, it fails. */
  connect(command: string | null, ..._arguments: unknown[]): void {
    this.#close();
    this.#uri = String(command ?? null);
    this.#connected = command == null;
    if (this.#connected) return sendStatus(this, 'NetConnection.Connect.Success');
    const fault = `Twips speaks neither RTMP nor Flash Remoting, so it cannot connect to ${command}.`;
    new Transfer(this, async (transfer) =>
      transfer.step(() => sendStatus(this, 'NetConnection.Connect.Failed', fault)),
    );
  }

  /** Undoes `connect`. */
  close(): void {
    this.#close();
  }

  #close(): void {
    if (!this.#connected) return;
    this.#connected = false;
    sendStatus(this, 'NetConnection.Connect.Closed');
  }
}
