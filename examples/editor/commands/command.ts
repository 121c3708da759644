import type { IconNode } from 'lucide';
import { icon, isTyping, oncePerFrame } from '../dom.js';
import type { Editor } from '../model/editor.js';

/** Something that the user can do, by a key or by a button whose `data-command` names it. */
export interface Command {
  label: string;
  icon?: IconNode;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl or Command. The first is the one that is shown. */
  keys?: string[];
  run(): unknown;
  isEnabled?(): boolean;
  isOn?(): boolean;
}

export type Commands = Record<string, Command>;

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** The key as `Command.keys` spells it. Shift is left out where it only picks a key's symbol. */
function chordOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  // In an alphabet other than Latin, shortcuts go by the key's position.
  const name = /^[^ -~]$/.test(key)
    ? code.replace('Key', '')
    : key.length === 1
      ? key.toUpperCase()
      : key;
  const hasShift = shiftKey && /^[A-Z]/.test(name);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', hasShift && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/** Whether the focused control has its own use for a key. */
function isForControl(event: KeyboardEvent): boolean {
  if (isTyping(event)) return !/^Mod\+[SO]$/.test(chordOf(event));
  const target = event.target as Element;
  if (event.key.startsWith('Arrow')) return target.matches('input');
  return event.key === 'Enter' && target.matches('button, a');
}

/** Gives the page's buttons their icons, tips and actions, and listens for the commands' keys. */
export function bindCommands(editor: Editor, commands: Commands): void {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-command]')].map(
    (button) => {
      const command = commands[button.dataset.command!];
      const key = command.keys?.[0].replace('Mod+', IS_APPLE ? '⌘' : 'Ctrl+');
      button.title = key ? `${command.label} (${key})` : command.label;
      if (!button.textContent) button.ariaLabel = command.label;
      if (command.icon) button.prepend(icon(command.icon));
      button.addEventListener('click', () => {
        button.closest<HTMLElement>('[popover]')?.hidePopover();
        command.run();
      });
      return { button, command };
    },
  );

  const refresh = oncePerFrame(() => {
    for (const { button, command } of buttons) {
      button.disabled = command.isEnabled?.() === false;
      if (command.isOn) button.ariaPressed = String(command.isOn());
    }
  });
  editor.addEventListener('change', refresh);

  addEventListener('keydown', (event) => {
    const chord = chordOf(event);
    // Finishing with a field hands the keyboard back to the shortcuts.
    if (chord === 'Enter' && event.target instanceof HTMLInputElement && isTyping(event))
      event.target.blur();
    const command = Object.values(commands).find(({ keys }) => keys?.includes(chord));
    if (!command || isForControl(event) || document.querySelector(':popover-open')) return;
    event.preventDefault();
    if (command.isEnabled?.() !== false) command.run();
  });
}
