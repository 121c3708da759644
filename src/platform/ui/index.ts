export {
  ContextMenu,
  ContextMenuBuiltInItems,
  ContextMenuClipboardItems,
  ContextMenuItem,
} from './context-menu.js';
export { Keyboard, KeyboardType, KeyLocation } from './keyboard.js';
export { Mouse, MouseCursor, MouseCursorData } from './mouse.js';
