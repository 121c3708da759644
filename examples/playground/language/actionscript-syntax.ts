/** ActionScript for CodeMirror: colours, indentation and folding. */
import { foldService, StreamLanguage } from '@codemirror/language';
import { tokenAt } from '../../site/actionscript-tokens.js';

interface State {
  isInComment: boolean;
  /** For each bracket that is open, the indentation of its line. */
  open: number[];
}

const language = StreamLanguage.define<State>({
  name: 'actionscript',
  startState: () => ({ isInComment: false, open: [] }),
  token(stream, state) {
    if (state.isInComment) {
      state.isInComment = !stream.match(/^.*?\*\//);
      if (state.isInComment) stream.skipToEnd();
      return 'comment';
    }
    const { text, kind } = tokenAt(stream.string, stream.pos);
    stream.pos += text.length;
    state.isInComment = text.startsWith('/*') && !text.endsWith('*/');
    if (/^[([{]$/.test(text)) state.open.push(stream.indentation());
    else if (/^[)\]}]$/.test(text)) state.open.pop();
    return kind;
  },
  indent({ isInComment, open }, textAfter, { unit }) {
    if (isInComment) return null;
    return open.length === 0 ? 0 : open.at(-1)! + (/^[)\]}]/.test(textAfter) ? 0 : unit);
  },
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    indentOnInput: /^\s*[)\]}]$/,
    wordChars: '$',
  },
});

/** A line that ends in a bracket folds the lines that are indented below it. */
const folding = foldService.of(({ doc }, start) => {
  const first = doc.lineAt(start);
  if (!/[([{]\s*$/.test(first.text)) return null;
  const depth = first.text.search(/\S/);
  for (let number = first.number + 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    const indentation = text.search(/\S/);
    if (indentation < 0 || indentation > depth) continue;
    return /^\s*[)\]}]/.test(text) ? { from: first.to, to: from + indentation } : null;
  }
  return null;
});

export const actionScriptSyntax = [language, folding];
