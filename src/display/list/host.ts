import type { Affine } from '../../graphics/index.js';
import type { Realm } from '../../platform/events/realm.js';
import type { Stage } from '../stage/stage.js';
import type { Node } from '../tree/node.js';
import type { DisplayObject } from './display-object.js';

export type ListNode = Node<DisplayObject>;

/** The key under which a stage keeps its `Host`. */
export const HOST: unique symbol = Symbol();

/** What display objects need of their stage, so that they need not import it. */
export interface Host {
  readonly stage: Stage;
  readonly realm: Realm;
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  /** Where the pointer was last seen, in stage space. */
  readonly pointer: { readonly x: number; readonly y: number };
  /** From stage space to the CSS pixels of the browser's viewport. */
  toClient(): Affine;
  /** Hears that something has left the stage. */
  childLeft(): void;
}

/** The host of the stage that a node is on. */
export function hostOf(node: ListNode): Host | null {
  while (node.parent) node = node.parent;
  return (node.owner as { [HOST]?: Host })[HOST] ?? null;
}

let latest: Host | null = null;
let picturesDrawn = 0;

/** The host of a node's stage or, for a node on none, of the stage that ran most recently. */
export function nearestHost(node?: ListNode): Host | null {
  return (node && hostOf(node)) ?? latest;
}

export function noteRunning(host: Host): void {
  latest = host;
}

export function forgetHost(host: Host): void {
  if (latest === host) latest = null;
}

export function notePicture(): void {
  picturesDrawn++;
}

/** Rises each time that any stage draws. */
export function pictureCount(): number {
  return picturesDrawn;
}
