import type { Untyped } from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';

/**
 * Which of Flash Player's own items a `ContextMenu` would show.
 * @flash flash.ui
 */
export class ContextMenuBuiltInItems {
  forwardAndBack: boolean = true;
  loop: boolean = true;
  play: boolean = true;
  print: boolean = true;
  quality: boolean = true;
  rewind: boolean = true;
  save: boolean = true;
  zoom: boolean = true;

  /** A copy with the same settings. */
  clone(): ContextMenuBuiltInItems {
    return Object.assign(new ContextMenuBuiltInItems(), this);
  }
}

/**
 * Which editing items a `ContextMenu` would enable.
 * @flash flash.ui
 */
export class ContextMenuClipboardItems {
  clear: boolean = false;
  copy: boolean = false;
  cut: boolean = false;
  paste: boolean = false;
  selectAll: boolean = false;

  /** A copy with the same settings. */
  clone(): ContextMenuClipboardItems {
    return Object.assign(new ContextMenuClipboardItems(), this);
  }
}

/**
 * An item that a program adds to a `ContextMenu`.
 * @flash flash.ui
 */
export class ContextMenuItem extends EventDispatcher {
  caption: string;
  separatorBefore: boolean;
  enabled: boolean;
  visible: boolean;

  constructor(
    caption: string,
    separatorBefore: boolean = false,
    enabled: boolean = true,
    visible: boolean = true,
  ) {
    super();
    this.caption = caption;
    this.separatorBefore = separatorBefore;
    this.enabled = enabled;
    this.visible = visible;
  }

  /** A copy with the same settings and no listeners. */
  clone(): ContextMenuItem {
    return new ContextMenuItem(this.caption, this.separatorBefore, this.enabled, this.visible);
  }
}

/**
 * Settings for Flash Player's right-click menu. They are kept, but the browser shows its own menu;
 * listen for `MouseEvent.RIGHT_CLICK` to replace that.
 * @flash flash.ui
 */
export class ContextMenu extends EventDispatcher {
  /** Always false. */
  static readonly isSupported: boolean = false;

  builtInItems: ContextMenuBuiltInItems = new ContextMenuBuiltInItems();
  clipboardItems: ContextMenuClipboardItems = new ContextMenuClipboardItems();
  clipboardMenu: boolean = false;
  customItems: ContextMenuItem[] = [];
  link: Untyped = null;

  /** Turns every one of `builtInItems` off. */
  hideBuiltInItems(): void {
    for (const name of Object.keys(this.builtInItems)) Reflect.set(this.builtInItems, name, false);
  }

  /** A copy with the same settings and no listeners. */
  clone(): ContextMenu {
    const menu = new ContextMenu();
    menu.builtInItems = this.builtInItems.clone();
    menu.clipboardItems = this.clipboardItems.clone();
    menu.clipboardMenu = this.clipboardMenu;
    menu.customItems = this.customItems.map((item) => item.clone());
    menu.link = this.link;
    return menu;
  }
}
