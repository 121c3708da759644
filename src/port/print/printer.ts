/** Turns a tree into text. It decides only punctuation; Prettier lays the result out. */

import type { Source } from '../source.js';
import type { Comment } from '../syntax/ast.js';
import { ExpressionPrinter, SEQUENCE, startsLikeStatement } from './expression-printer.js';
import { Output } from './output.js';
import type * as ts from './tree.js';

/** `source` is where the tree's offsets point, for the source map. */
export function printModule(
  statements: ts.Statement[],
  source?: Source,
): { code: string; mappings: string } {
  const out = new Output(source);
  new Printer(out).lines(statements);
  return { code: out.text, mappings: out.mappings };
}

class Printer extends ExpressionPrinter {
  /** Prints each on lines of its own, with its comments and the blank line above it. */
  lines(nodes: (ts.Statement | ts.ClassMember)[], closing?: Comment[]): void {
    const { out } = this;
    for (const node of nodes) {
      this.#commentLines(node.leading);
      if (node.afterBlankLine) out.newLine();
      this.#statement(node);
      this.commentsAfter(node.trailing);
      if (!out.isAtLineStart) out.newLine();
    }
    this.#commentLines(closing);
  }

  protected block({ statements, closing }: ts.Block): void {
    this.#braced(statements, closing);
  }

  #braced(nodes: (ts.Statement | ts.ClassMember)[], closing: Comment[] | undefined): void {
    this.out.write('{');
    this.out.newLine();
    this.lines(nodes, closing);
    this.out.write('}');
  }

  #commentLines(comments: Comment[] | undefined): void {
    for (const each of comments ?? []) {
      if (each.afterBlankLine) this.out.newLine();
      this.comment(each);
      this.out.newLine();
    }
  }

  #statement(node: ts.Statement | ts.ClassMember): void {
    const { out } = this;
    out.mark(node.at);
    switch (node.kind) {
      case 'expression':
        this.expression(
          node.expression,
          startsLikeStatement(node.expression) ? Infinity : SEQUENCE,
        );
        return out.write(';');
      case 'variables':
        this.#variables(node);
        return out.write(';');
      case 'block':
        return this.block(node);
      case 'if':
        this.#head('if', node.test);
        this.#statement(node.whenTrue);
        if (!node.whenFalse) return;
        out.newLine();
        this.#commentLines(node.whenFalse.leading);
        out.write('else ');
        return this.#statement(node.whenFalse);
      case 'for':
        out.write('for (');
        if (node.initial?.kind === 'variables') this.#variables(node.initial);
        // In parentheses, an `in` is not taken for that of the loop.
        else if (node.initial) this.expression(node.initial, Infinity);
        for (const part of [node.test, node.update]) {
          out.write('; ');
          if (part) this.expression(part);
        }
        out.write(') ');
        return this.#statement(node.body);
      case 'forOf':
        out.write(`for (${node.target} of `);
        this.expression(node.items, SEQUENCE + 1);
        out.write(') ');
        return this.#statement(node.body);
      case 'while':
        if (node.testsFirst) this.#head('while', node.test);
        else out.write('do ');
        this.#statement(node.body);
        if (node.testsFirst) return;
        this.#head(' while', node.test);
        return out.write(';');
      case 'switch':
        return this.#switch(node.value, node.cases);
      case 'try':
        out.write('try ');
        this.block(node.body);
        if (node.handler) out.write(` catch (${node.handler.name}: any) `);
        if (node.handler) this.block(node.handler.body);
        if (node.finalizer) out.write(' finally ');
        return node.finalizer && this.block(node.finalizer);
      case 'return':
      case 'throw':
        out.write(node.value ? `${node.kind} ` : node.kind);
        if (node.value) this.expression(node.value);
        return out.write(';');
      case 'jump':
        return out.write(node.label ? `${node.keyword} ${node.label};` : `${node.keyword};`);
      case 'labelled':
        out.write(`${node.label}: `);
        return this.#statement(node.body);
      case 'function':
      case 'method':
        out.write(node.head);
        this.signature(node);
        out.write(node.body ? ' ' : ';');
        return node.body && this.block(node.body);
      case 'class':
        out.write(`${node.head} `);
        return this.#braced(node.members, node.closing);
      case 'field':
        out.write(node.type ? `${node.head}: ${node.type}` : node.head);
        this.initialiser(node.initial);
        return out.write(';');
      case 'staticBlock':
        out.write('static ');
        return this.block(node.body);
      case 'link': {
        const named = node.names.length > 0 && `{ ${node.names.join(', ')} }`;
        const clause = [node.defaultName, named].filter(Boolean).join(', ');
        return out.write(
          `${node.keyword} ${clause && `${clause} from `}${JSON.stringify(node.from)};`,
        );
      }
    }
  }

  #head(keyword: string, value: ts.Expression): void {
    this.out.write(`${keyword} (`);
    this.expression(value);
    this.out.write(') ');
  }

  #variables({ keyword, list }: ts.Variables): void {
    list.forEach(({ name, type, initial }, index) => {
      this.out.write(`${index === 0 ? keyword : ','} ${name}${type ? `: ${type}` : ''}`);
      this.initialiser(initial);
    });
  }

  #switch(value: ts.Expression, cases: ts.SwitchCase[]): void {
    const { out } = this;
    this.#head('switch', value);
    out.write('{');
    for (const { test, body, hasBraces, leading, afterBlankLine } of cases) {
      if (!out.isAtLineStart) out.newLine();
      this.#commentLines(leading);
      if (afterBlankLine) out.newLine();
      out.write(test ? 'case ' : 'default');
      if (test) this.expression(test);
      out.write(': ');
      if (hasBraces) this.block(body);
      else {
        out.newLine();
        this.lines(body.statements, body.closing);
      }
    }
    out.write('}');
  }
}
