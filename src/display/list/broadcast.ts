import { deliver } from '../../platform/events/event-dispatcher.js';
import { Event, EventPhase, FLOW } from '../../platform/events/event.js';
import { currentRealm, type Realm } from '../../platform/events/realm.js';
import { NODE } from '../tree/node.js';
import type { DisplayObject } from './display-object.js';
import { hostOf } from './host.js';

/**
 * A display object that listens for a broadcast event. It hears it on or off the display list but,
 * as in Flash, listening does not keep it from being collected.
 */
interface Subscriber {
  readonly object: WeakRef<DisplayObject>;
  /** Whose events it gets: the stage that it was last on, or else the first to claim it. */
  home: Realm | null;
}

const subscribers = new WeakMap<DisplayObject, Subscriber>();
/** By event type, in the order of subscribing. */
const audiences = new Map<string, Set<Subscriber>>();

function isBroadcast(type: string): boolean {
  return (
    type === Event.ENTER_FRAME ||
    type === Event.FRAME_CONSTRUCTED ||
    type === Event.EXIT_FRAME ||
    type === Event.RENDER ||
    type === Event.ACTIVATE ||
    type === Event.DEACTIVATE
  );
}

/** Notes whether an object has listeners for a type, if that is one of the broadcast ones. */
export function setSubscribed(object: DisplayObject, type: string, subscribed: boolean): void {
  if (!isBroadcast(type)) return;
  const subscriber = subscribers.get(object) ?? { object: new WeakRef(object), home: null };
  const audience = audiences.get(type) ?? new Set();
  subscribers.set(object, subscriber);
  audiences.set(type, audience);
  subscriber.home = hostOf(object[NODE])?.realm ?? subscriber.home ?? currentRealm();
  if (subscribed) audience.add(subscriber);
  else audience.delete(subscriber);
}

export function rehome(object: DisplayObject, realm: Realm): void {
  const subscriber = subscribers.get(object);
  if (subscriber) subscriber.home = realm;
}

/** Sends an event straight to each of a realm's objects that was listening when this began. */
export function broadcast(realm: Realm, type: string): void {
  const audience = audiences.get(type);
  if (!audience?.size) return;
  // One event serves them all, so that a frame makes no garbage for each object.
  const event = new Event(type);
  const flow = event[FLOW];
  for (const subscriber of [...audience]) {
    if (realm.ended) return;
    const object = subscriber.object.deref();
    if (!object) {
      audience.delete(subscriber);
    } else if ((subscriber.home ??= realm) === realm) {
      flow.target = object;
      flow.stopped = flow.stoppedAtOnce = false;
      deliver(object, event, EventPhase.AT_TARGET);
    }
  }
}
