import { dispatch } from '../../platform/events/event-dispatcher.js';
import type { Event } from '../../platform/events/event.js';
import type { ListNode } from '../list/host.js';
import { DEFAULT_ACTION, type InteractiveObject } from '../list/interactive-object.js';
import { LOADER_INFO } from '../list/keys.js';

/** Whether it is the stage or a program's main object. As in Flash, input passes those by. */
export function isRoot(node: ListNode): boolean {
  return node.owner[LOADER_INFO] !== null;
}

/** The object of a node that is known to take input. */
export function objectOf(node: ListNode): InteractiveObject {
  return node.owner as InteractiveObject;
}

/** Dispatches an input event and, unless it is cancelled, lets its target act on it. */
export function send(target: ListNode, event: Event, native: globalThis.Event | null): boolean {
  const proceeds = dispatch(target.owner, event);
  if (proceeds) objectOf(target)[DEFAULT_ACTION]?.(event, native);
  return proceeds;
}
