import { acceptCompletion } from '@codemirror/autocomplete';
import { indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { indentUnit, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { keymap, tooltips } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { actionScriptSyntax } from '../language/actionscript-syntax.js';
import { assistance } from '../language/extensions.js';
import type { Problem } from '../problem.js';
import { isActionScript, isScript, isSource, type Project } from '../project/project.js';

const typeScriptSyntax = javascript({ typescript: true }).language;

function labelled(label: string): Extension {
  return [
    basicSetup,
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}

/** Shows code that cannot be edited. */
export class Viewer {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, label: string) {
    const extensions = [labelled(label), typeScriptSyntax, EditorState.readOnly.of(true)];
    this.#view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }
  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }
}

/** The word at a problem's column, or without one its whole line. */
function rangeOf(doc: Text, { line = 1, column }: Problem): { from: number; to: number } {
  const { from, to, text } = doc.line(Math.min(line, doc.lines));
  const start = Math.min(text.length, column ? column - 1 : text.search(/\S|$/));
  const word = column ? /^(?:[\w$]+|.?)/.exec(text.slice(start))![0] : text.slice(start);
  return { from: from + start, to: Math.min(to, from + start + word.length) };
}

/** Edits one file at a time. Each keeps its own history, selection and place in the window. */
export class SourceEditor {
  readonly #view: EditorView;
  readonly #texts: () => Project['texts'];
  readonly #onEdit: (path: string, text: string) => void;
  readonly #parked = new Map<
    string,
    { state: EditorState; scroll: ReturnType<EditorView['scrollSnapshot']> }
  >();
  #path?: string;

  constructor(
    parent: HTMLElement,
    texts: () => Project['texts'],
    onEdit: (path: string, text: string) => void,
  ) {
    this.#view = new EditorView({ parent });
    this.#texts = texts;
    this.#onEdit = onEdit;
  }

  /** Forgets all files, for another project. */
  reset(): void {
    this.#parked.clear();
    this.#path = undefined;
  }

  open(path: string): void {
    const view = this.#view;
    if (this.#path)
      this.#parked.set(this.#path, { state: view.state, scroll: view.scrollSnapshot() });
    this.#path = path;
    const text = this.#texts()[path];
    const parked = this.#parked.get(path);
    const isCurrent = parked?.state.doc.eq(parked.state.toText(text));
    view.setState(parked && isCurrent ? parked.state : this.#newState(path, text));
    view.dispatch({ effects: parked && isCurrent ? parked.scroll : EditorView.scrollIntoView(0) });
  }

  mark(problems: Problem[]): void {
    const { state } = this.#view;
    const marks = problems
      .filter(({ file, line }) => file === this.#path && line !== undefined)
      .map((each) => ({
        severity: each.severity,
        message: each.message,
        ...rangeOf(state.doc, each),
      }));
    this.#view.dispatch(setDiagnostics(state, marks));
  }

  reveal(problem: Problem): void {
    const { from, to } = rangeOf(this.#view.state.doc, problem);
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  #newState(path: string, doc: string): EditorState {
    const extensions = [
      labelled(path),
      // Escape and then Tab still leaves the editor.
      keymap.of([{ key: 'Tab', run: acceptCompletion }, indentWithTab]),
      indentUnit.of(/^(\t| {4}| {2})(?=[\w/[])/m.exec(doc)?.[1] ?? '  '),
      tooltips({ position: 'fixed' }),
      // It comes first, so that the assistants are asked about the text as it now is.
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && this.#onEdit(path, state.doc.toString()),
      ),
      isActionScript(path) ? actionScriptSyntax : isScript(path) ? typeScriptSyntax : [],
      isSource(path) ? assistance(path, this.#texts) : [],
    ];
    return EditorState.create({ doc, extensions });
  }
}
