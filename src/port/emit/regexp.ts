import { translateRegExp } from '../../runtime/text.js';
import type * as ast from '../syntax/ast.js';
import { type Code, escapeUnsafe, primary } from './code.js';
import type { Writer } from './writer.js';

export function regExpLiteral(out: Writer, node: ast.RegExpLiteral): Code {
  const [pattern, flags] = translateRegExp(node.pattern, node.flags);
  try {
    return primary(escapeUnsafe(String(new RegExp(pattern, flags))));
  } catch (error) {
    const reason = (error as Error).message.replace(/^[^]*: /, '').toLowerCase();
    const message = `this regular expression is not valid in JavaScript (${reason})`;
    out.unit.source.error(node.start, message);
    return out.unported(message);
  }
}
