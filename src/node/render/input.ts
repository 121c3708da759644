import type { KeyInput, Page } from 'puppeteer-core';
import type { InputAction } from './settings.js';

/** What browsers scroll for one notch of the wheel, which Flash reports as three lines. */
const PIXELS_PER_LINE = 100 / 3;

/** Acts through the browser's own input, so that a program can't tell the script from a person. */
export async function perform({ mouse, keyboard }: Page, action: InputAction): Promise<void> {
  if ('x' in action) await mouse.move(action.x, action.y);
  switch (action.type) {
    case 'mouseMove':
      return;
    case 'mouseDown':
      return mouse.down();
    case 'mouseUp':
      return mouse.up();
    case 'click':
      return mouse.click(action.x, action.y);
    case 'doubleClick':
      return mouse.click(action.x, action.y, { count: 2 });
    case 'mouseWheel':
      return mouse.wheel({ deltaY: -action.delta * PIXELS_PER_LINE });
    case 'keyDown':
      return keyboard.down(action.key as KeyInput);
    case 'keyUp':
      return keyboard.up(action.key as KeyInput);
    case 'keyPress':
      return keyboard.press(action.key as KeyInput);
    case 'textInput':
      return keyboard.type(action.text);
  }
}

/** Undoes what the browser remembers of a script: held keys and buttons, and where the mouse is. */
export async function letGo({ mouse, keyboard }: Page, actions: InputAction[]): Promise<void> {
  for (const action of actions) {
    if (action.type === 'keyDown') await keyboard.up(action.key as KeyInput);
  }
  await mouse.reset();
  await mouse.move(-1, -1);
}
