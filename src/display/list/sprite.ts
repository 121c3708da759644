import type { Rectangle } from '../../geom/index.js';
import type { Graphics } from '../../graphics/index.js';
import { warnOnce, type int, type Untyped } from '../../lang/index.js';
import { NODE } from '../tree/node.js';
import { DisplayObjectContainer } from './display-object-container.js';
import type { DisplayObject } from './display-object.js';
import { beginDrag, draggedBy, endDrag } from './drag.js';
import { Probe } from './hit-test.js';
import { hostOf, type ListNode } from './host.js';
import { INTERACTION, warnSilent } from './interactive-object.js';
import { graphicsFor } from './own-graphics.js';

/** The foremost object under the pointer that is no part of `dragged`. */
function objectBeneath(dragged: ListNode): DisplayObject | null {
  const host = hostOf(dragged);
  if (!host) return null;
  const found = new Probe(host.pointer.x, host.pointer.y).collect(host.stage[NODE]);
  return found.findLast((node) => !node.isWithin(dragged))?.owner ?? null;
}

/**
 * A container that also draws, and can be dragged or act as a button.
 * @flash flash.display
 */
export class Sprite extends DisplayObjectContainer {
  #graphics: Graphics | null = null;
  #droppedOn: DisplayObject | null = null;

  /** What it draws, behind its children. */
  get graphics(): Graphics {
    return (this.#graphics ??= graphicsFor(this[NODE]));
  }

  /** Whether it shows a hand cursor, takes the focus, and is clicked by Enter and Space. */
  get buttonMode(): boolean {
    return this[INTERACTION].isButton;
  }
  set buttonMode(value: boolean) {
    this[INTERACTION].isButton = !!value;
  }

  /** Whether `buttonMode` changes the cursor. */
  get useHandCursor(): boolean {
    return this[INTERACTION].useHandCursor;
  }
  set useHandCursor(value: boolean) {
    this[INTERACTION].useHandCursor = !!value;
  }

  /** A sprite, visible or not, whose shape takes the mouse in place of this one's. */
  get hitArea(): Sprite | null {
    return (this[INTERACTION].hitArea?.owner as Sprite | undefined) ?? null;
  }
  set hitArea(value: Sprite | null) {
    this[INTERACTION].hitArea = value?.[NODE] ?? null;
  }

  /** The object that it is being dragged over, or was dropped on. */
  get dropTarget(): DisplayObject | null {
    const host = hostOf(this[NODE]);
    return host && draggedBy(host) === this[NODE] ? objectBeneath(this[NODE]) : this.#droppedOn;
  }

  /** Always null, and setting it warns: it is for the sounds of a timeline. */
  get soundTransform(): Untyped {
    return null;
  }
  set soundTransform(value: Untyped) {
    warnSilent(value);
  }

  /**
   * Makes it follow the pointer: by its origin with `lockCenter`, and otherwise by the point that
   * was under the pointer. `bounds` confines its origin, in its parent's space.
   */
  startDrag(lockCenter: boolean = false, bounds: Rectangle | null = null): void {
    beginDrag(this[NODE], lockCenter, bounds);
  }

  /** Ends the current drag, whichever sprite began it. */
  stopDrag(): void {
    const dragged = endDrag();
    if (dragged) (dragged.owner as Sprite).#droppedOn = objectBeneath(dragged);
  }

  /** As `startDrag`: only the first finger is followed. */
  startTouchDrag(
    touchPointID: int,
    lockCenter: boolean = false,
    bounds: Rectangle | null = null,
  ): void {
    warnOnce('startTouchDrag follows the first finger, whatever touch point is named.');
    this.startDrag(lockCenter, bounds);
  }

  /** As `stopDrag`. */
  stopTouchDrag(touchPointID: int): void {
    void touchPointID;
    this.stopDrag();
  }
}
