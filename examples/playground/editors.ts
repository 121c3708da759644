import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

/** Something to tell the user, at a place in the ActionScript if it has one. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  line?: number;
  column?: number;
}

/** Without `onChange` it is read-only. TypeScript's grammar colours ActionScript well enough. */
export function createEditor(
  parent: HTMLElement,
  label: string,
  onChange?: () => void,
): EditorView {
  const editing = onChange
    ? [lintGutter(), EditorView.updateListener.of((update) => update.docChanged && onChange())]
    : EditorView.editable.of(false);
  const extensions = [
    basicSetup,
    javascript({ typescript: true }).language,
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    editing,
  ];
  return new EditorView({ parent, extensions });
}

export function setText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}

function rangeOf(editor: EditorView, { line = 1, column }: Problem): { from: number; to: number } {
  const { doc } = editor.state;
  const { from, to, text } = doc.line(Math.min(line, doc.lines));
  const start = Math.min(text.length, column ? column - 1 : text.search(/\S|$/));
  const word = column ? /^(?:[\w$]+|.?)/.exec(text.slice(start))![0] : text.slice(start);
  return { from: from + start, to: Math.min(to, from + start + word.length) };
}

export function markProblems(editor: EditorView, problems: Problem[]): void {
  const placed = problems.filter(({ line }) => line !== undefined);
  const marks = placed.map((problem) => ({ ...problem, ...rangeOf(editor, problem) }));
  editor.dispatch(setDiagnostics(editor.state, marks));
}

export function showProblem(editor: EditorView, problem: Problem): void {
  const { from, to } = rangeOf(editor, problem);
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  editor.focus();
}
