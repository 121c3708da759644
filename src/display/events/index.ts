// The events that name a display object. The rest are in src/platform/events/.
export { ContextMenuEvent } from './context-menu-event.js';
export { FocusEvent } from './focus-event.js';
export { GestureEvent, GesturePhase, TransformGestureEvent } from './gesture-events.js';
export { MouseEvent } from './mouse-event.js';
export { TouchEvent } from './touch-event.js';
