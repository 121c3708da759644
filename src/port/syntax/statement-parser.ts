import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import { assignable, ExpressionParser } from './expression-parser.js';
import { LINK_COST, NESTING_COST } from './token-reader.js';

/** What may stand in a list of statements: the definitions allowed differ. */
export type Context = 'file' | 'package' | 'class' | 'code';

export abstract class StatementParser extends ExpressionParser {
  /** Blocks that only gather statements, which belong to the list around them. */
  readonly #groups = new WeakSet<ast.Statement>();

  /** Parses a declaration or a directive, if one starts here. */
  protected abstract declaration(context: Context): ast.Statement | undefined;

  /** Marks a block as no more than its statements, as an included file is. */
  protected group(block: ast.Block): ast.Block {
    this.#groups.add(block);
    return block;
  }

  protected block(context: Context = 'code'): ast.Block {
    const { start } = this.token;
    this.expect('{');
    const block = this.statements(context, start, () => this.at('}'));
    if (!this.accept('}')) throw new SourceError("this '{' is never closed", start);
    block.end = this.token.previousEnd;
    return block;
  }

  protected statements(context: Context, start: number, atEnd: () => boolean): ast.Block {
    const statements: ast.Statement[] = [];
    while (this.token.kind !== 'end' && !atEnd()) {
      const node = this.statement(context);
      if (node.kind === 'block' && this.#groups.has(node)) ungroup(node, statements);
      else statements.push(node);
    }
    const closing = this.#atClause() ? undefined : this.takeComments();
    return { kind: 'block', statements, closing, start, end: this.token.start };
  }

  protected statement(context: Context = 'code', cost = NESTING_COST): ast.Statement {
    const { afterBlankLine } = this.token;
    const leading = this.takeComments();
    this.descend(cost);
    const node = this.declaration(context) ?? this.#plainStatement(context);
    this.depth -= cost;
    node.end = this.token.previousEnd;
    node.afterBlankLine = afterBlankLine;
    this.attachComments(node, leading);
    return node;
  }

  protected endStatement(): void {
    if (!this.accept(';') && !this.#atStatementEnd() && !this.at('else') && !this.at('while')) {
      this.expected("';' or a new line");
    }
  }

  protected variables(start: number, attributes: ast.Attributes, allowIn = true): ast.Variables {
    const isConst = this.advance() === 'const';
    const list: ast.Declarator[] = [];
    for (let more = true; more;) {
      const nameStart = this.token.start;
      const name = this.name();
      const type = this.annotation();
      const initial = this.accept('=') ? this.assignment(allowIn) : undefined;
      const declarator = { name, type, initial, start: nameStart, end: this.token.previousEnd };
      list.push(declarator);
      more = this.accept(',');
      if (more && allowIn) this.attachComments(declarator, undefined);
    }
    return { kind: 'variables', ...attributes, isConst, list, start, end: this.token.previousEnd };
  }

  #atStatementEnd(): boolean {
    return this.at(';') || this.at('}') || this.token.afterNewline || this.token.kind === 'end';
  }

  #atClause(): boolean {
    return this.at('case') || (this.at('default') && this.token.peek().text !== 'xml');
  }

  #condition(): ast.Expression {
    this.expect('(');
    const test = this.expression();
    this.expect(')');
    return test;
  }

  /** The caller sets the node's `end`. */
  #plainStatement(context: Context): ast.Statement {
    const { token } = this;
    const { start, end, text } = token;
    switch (text) {
      case '{': {
        const block = this.block(context);
        return context !== 'code' && block.statements.some(isDefinition)
          ? this.group(block)
          : block;
      }
      case 'default': {
        if (this.#atClause()) break;
        token.next();
        for (const word of ['xml', 'namespace', '=']) this.expect(word);
        const value = this.assignment();
        this.endStatement();
        return { kind: 'defaultNamespace', value, start, end };
      }
      case ';':
        token.next();
        return { kind: 'empty', start, end };
      case 'if': {
        token.next();
        const test = this.#condition();
        const whenTrue = this.statement();
        const whenFalse = this.accept('else')
          ? this.statement('code', this.at('if') ? LINK_COST : NESTING_COST)
          : undefined;
        return { kind: 'if', test, whenTrue, whenFalse, start, end };
      }
      case 'for':
        return this.#for();
      case 'while': {
        token.next();
        const test = this.#condition();
        return { kind: 'while', test, body: this.statement(), testsFirst: true, start, end };
      }
      case 'do': {
        token.next();
        const body = this.statement();
        this.expect('while');
        const test = this.#condition();
        this.accept(';');
        return { kind: 'while', test, body, testsFirst: false, start, end };
      }
      case 'switch':
        return this.#switch();
      case 'try':
        return this.#try();
      case 'with':
        token.next();
        return { kind: 'with', object: this.#condition(), body: this.statement(), start, end };
      case 'return': {
        token.next();
        const value = this.#atStatementEnd() ? undefined : this.expression();
        this.endStatement();
        return { kind: 'return', value, start, end };
      }
      case 'throw': {
        token.next();
        const value = this.expression();
        this.endStatement();
        return { kind: 'throw', value, start, end };
      }
      case 'break':
      case 'continue': {
        token.next();
        const label = token.kind === 'name' && !token.afterNewline ? this.advance() : undefined;
        this.endStatement();
        return { kind: 'jump', keyword: text, label, start, end };
      }
    }
    const expression = this.expression();
    if (expression.kind === 'identifier' && this.accept(':')) {
      return { kind: 'labelled', label: expression.name, body: this.statement(), start, end };
    }
    this.endStatement();
    return { kind: 'expression', expression, start, end };
  }

  #for(): ast.Statement {
    const { start, end } = this.token;
    this.token.next();
    const each = this.accept('each');
    this.expect('(');
    let initial: ast.For['initial'];
    if (this.at('var') || this.at('const')) {
      initial = this.variables(this.token.start, { modifiers: [], metadata: [] }, false);
    } else if (!this.at(';')) initial = this.expression(false);

    if (initial && this.accept('in')) {
      if (initial.kind === 'variables' && initial.list.length > 1) {
        throw new SourceError('this loop takes one variable', initial.list[1].start);
      }
      const target = initial.kind === 'variables' ? initial : assignable(initial);
      const collection = this.expression();
      this.expect(')');
      return { kind: 'forIn', each, target, collection, body: this.statement(), start, end };
    }
    if (each) this.expected("'in'");
    this.expect(';');
    const test = this.at(';') ? undefined : this.expression();
    this.expect(';');
    const update = this.at(')') ? undefined : this.expression();
    this.expect(')');
    return { kind: 'for', initial, test, update, body: this.statement(), start, end };
  }

  #switch(): ast.Switch {
    const { token } = this;
    const { start, end } = token;
    token.next();
    const value = this.#condition();
    const cases: ast.SwitchCase[] = [];
    const atCaseEnd = (): boolean => this.#atClause() || this.at('}');
    this.expect('{');
    for (let hasDefault = false; !this.accept('}');) {
      const { start: caseStart, afterBlankLine } = token;
      const leading = this.takeComments();
      let test: ast.Expression | undefined;
      if (this.accept('case')) test = this.expression();
      else if (!hasDefault && this.accept('default')) hasDefault = true;
      else this.expected("'case' or '}'");
      this.expect(':');
      const body = this.statements('code', token.previousEnd, atCaseEnd);
      cases.push({ test, body, leading, afterBlankLine, start: caseStart, end: body.end });
    }
    return { kind: 'switch', value, cases, start, end };
  }

  #try(): ast.Try {
    const { start, end } = this.token;
    this.token.next();
    const body = this.block();
    const catches: ast.Catch[] = [];
    while (this.accept('catch')) {
      this.expect('(');
      const parameter = this.parameter();
      this.expect(')');
      const handler = this.block();
      catches.push({ parameter, body: handler, start: parameter.start, end: handler.end });
    }
    const finalizer = this.accept('finally') ? this.block() : undefined;
    if (!finalizer && catches.length === 0) this.expected("'catch' or 'finally'");
    return { kind: 'try', body, catches, finalizer, start, end };
  }
}

/** Whether a statement defines something for its file or class, even from inside braces. */
function isDefinition(node: ast.Statement): boolean {
  if (node.kind === 'variables') return node.modifiers.length > 0 || node.namespace !== undefined;
  return node.kind === 'class' || node.kind === 'functionDeclaration' || node.kind === 'namespace';
}

/** Adds a group's statements to a list. Empty statements keep the comments around them. */
function ungroup(group: ast.Block, list: ast.Statement[]): void {
  const { start, end, leading, closing = [], trailing = [], afterBlankLine } = group;
  list.push({ kind: 'empty', leading, afterBlankLine, start, end: start });
  for (const each of group.statements) list.push(each);
  list.push({ kind: 'empty', leading: [...closing, ...trailing], start: end, end });
}
