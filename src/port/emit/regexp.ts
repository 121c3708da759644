import { translatePattern } from '../../runtime/builtins/pcre.js';
import type * as ast from '../syntax/ast.js';
import { type Code, escapeUnsafe, primary, quote } from './code.js';
import type { Writer } from './writer.js';

export function regExpLiteral(out: Writer, node: ast.RegExpLiteral): Code {
  try {
    const { source: pattern, flags } = translatePattern(node.pattern, node.flags);
    if (pattern !== node.pattern || node.flags.includes('x'))
      return out.helper('regExp', quote(node.pattern), quote(node.flags));
    return primary(escapeUnsafe(String(new RegExp(pattern, flags))));
  } catch (error) {
    const reason = (error as Error).message.replace(/^[^]*: /, '').toLowerCase();
    const message = `this regular expression is not valid in JavaScript (${reason})`;
    out.unit.source.error(node.start, message);
    return out.unported(message);
  }
}
