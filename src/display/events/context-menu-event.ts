import { describeEvent, Event } from '../../platform/events/event.js';
import type { InteractiveObject } from '../list/interactive-object.js';

/**
 * A choice in a context menu. Twips shows no such menu, and so never sends one itself.
 * @flash flash.events
 */
export class ContextMenuEvent extends Event {
  static readonly MENU_ITEM_SELECT = 'menuItemSelect';
  static readonly MENU_SELECT = 'menuSelect';

  /** The object that was clicked. */
  mouseTarget: InteractiveObject | null;
  /** The object that the menu belongs to. */
  contextMenuOwner: InteractiveObject | null;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    mouseTarget: InteractiveObject | null = null,
    contextMenuOwner: InteractiveObject | null = null,
  ) {
    super(type, bubbles, cancelable);
    this.mouseTarget = mouseTarget;
    this.contextMenuOwner = contextMenuOwner;
  }

  override clone(): Event {
    return new ContextMenuEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.mouseTarget,
      this.contextMenuOwner,
    );
  }

  override toString(): string {
    return describeEvent(this, 'ContextMenuEvent', 'mouseTarget', 'contextMenuOwner');
  }
}
