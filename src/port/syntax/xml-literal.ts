import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import type { Lexer } from './lexer.js';

/** The scanner's two modes. Neither takes a `{`, which opens an embedded expression. */
const IN_CONTENT = /[^<{]+|<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<\/?(?![!?])/y;
const IN_TAG = /[^"'<>/{]+|"[^"]*"|'[^']*'|\/?>/y;
const DECLARATION = /<\?xml\s/y;
const MORE_MARKUP = /\s*</y;
const HOLE = /\{/y;

/**
 * Reads an XML or XMLList literal, from the `<` at which the lexer stands. As in Flash, the markup
 * is parsed only when the program runs, so all that matters here is where it ends and where it
 * embeds an expression. `embedded` parses one, and leaves the lexer at its `}`.
 */
export function xmlLiteral(token: Lexer, embedded: () => ast.Expression): ast.XmlLiteral {
  const { start } = token;
  const chunks = [''];
  const values: ast.Expression[] = [];
  let depth = 0;
  let tag: '<' | '</' | undefined;
  // After an XML declaration, the literal goes on as long as markup follows, up to a root element.
  let wantsElement = token.startsWith(DECLARATION);
  token.shorten(0);
  do {
    const text = token.readRaw(tag ? IN_TAG : IN_CONTENT);
    if (text === undefined) {
      if (!token.readRaw(HOLE)) throw new SourceError('this XML literal never ends', start);
      token.next();
      values.push(embedded());
      chunks.push('');
      continue;
    }
    chunks[values.length] += text;
    if (text === '<' || text === '</') tag = text;
    else if (tag && (text === '>' || text === '/>')) {
      if (text === '>') depth += tag === '<' ? 1 : -1;
      tag = undefined;
      wantsElement = false;
    }
  } while (tag || depth > 0 || (wantsElement && token.isFollowedBy(MORE_MARKUP)));
  if (depth < 0) throw new SourceError('this XML tag closes no element', start);
  token.next();
  return { kind: 'xml', chunks, values, start, end: token.previousEnd };
}
