import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { tokenAt } from './actionscript-tokens.js';

export interface Token {
  text: string;
  /** One of the `.tok-` classes in site.css, or ''. */
  className: string;
}

/** Source code in pieces of one colour. `language` is a file's extension, or a code block's tag. */
export function tokensOf(source: string, language: string): Token[] {
  const tokens: Token[] = [];
  if (/^(as3?|actionscript)$/.test(language)) {
    for (let at = 0; at < source.length; at += tokens.at(-1)!.text.length) {
      const { text, kind } = tokenAt(source, at);
      tokens.push({ text, className: kind ? `tok-${kind}` : '' });
    }
    return tokens;
  }
  highlightCode(
    source,
    parser.configure({ dialect: language === 'tsx' ? 'ts jsx' : 'ts' }).parse(source),
    classHighlighter,
    (text, className) => tokens.push({ text, className }),
    () => tokens.push({ text: '\n', className: '' }),
  );
  return tokens;
}
