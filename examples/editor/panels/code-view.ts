import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';
import { EditorView, minimalSetup } from 'codemirror';
import { generateActionScript, generateTypeScript } from 'twips/scene';
import { byId } from '../dom.js';
import type { Editor } from '../model/editor.js';

/** How long the code may lag behind a drag, in milliseconds. */
const DELAY = 80;

/** Keeps the code pane up to date while it is open. */
export function createCodeView(editor: Editor): void {
  const pane = byId('code-pane');
  const view = new EditorView({
    parent: byId('code'),
    extensions: [
      minimalSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({ tabindex: '0', 'aria-label': 'Generated code' }),
    ],
  });

  const buttons = [byId('show-typescript'), byId('show-actionscript')];
  let generate = generateTypeScript;
  let timer: number | undefined;

  const update = (): void => {
    timer = undefined;
    if (pane.hidden) return;
    // Replacing only what differs keeps the reader's place.
    const [before, after] = [view.state.doc.toString(), generate(editor.scene)];
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    view.dispatch({
      changes: {
        from: head,
        to: before.length - tail,
        insert: after.slice(head, after.length - tail),
      },
    });
  };

  editor.addEventListener('change', () => (timer ??= window.setTimeout(update, DELAY)));
  [generateTypeScript, generateActionScript].forEach((generator, i) => {
    buttons[i].onclick = () => {
      generate = generator;
      buttons.forEach((button, j) => (button.ariaPressed = String(i === j)));
      update();
    };
  });
  byId('copy-code').onclick = () => navigator.clipboard.writeText(generate(editor.scene));
}
