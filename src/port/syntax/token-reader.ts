import { SourceError } from '../source.js';
import type { Comment, Commented, TypeName } from './ast.js';
import { Lexer } from './lexer.js';

/**
 * Every later stage recurses over the tree, so its depth is bounded here. A level of nesting
 * costs more of the budget than a link of `a.b.c` or of `else if`, as it takes more stack.
 */
const DEPTH_BUDGET = 1000;
export const NESTING_COST = 4;
export const LINK_COST = 1;

/** What all parts of the parser share: matching tokens, attaching comments and bounding depth. */
export class TokenReader {
  protected readonly token: Lexer;

  /** An included file starts at the `origin` and the `depth` of its directive. */
  constructor(
    text: string,
    origin = 0,
    protected depth = 0,
  ) {
    this.token = new Lexer(text, origin);
    this.token.next();
  }

  /** A string token keeps its quotes, so it never equals a keyword or a punctuator. */
  protected at(text: string): boolean {
    return this.token.text === text;
  }

  protected accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.token.next();
    return true;
  }

  protected expect(text: string): void {
    if (!this.accept(text)) this.expected(`'${text}'`);
  }

  protected advance(): string {
    const { text } = this.token;
    this.token.next();
    return text;
  }

  protected expected(what: string): never {
    const { kind, text, start, previousEnd } = this.token;
    if (kind === 'end') throw new SourceError(`expected ${what}, but the file ends`, previousEnd);
    const found = kind === 'string' ? 'a string' : `'${text.slice(0, 40)}'`;
    throw new SourceError(`expected ${what}, but found ${found}`, start);
  }

  protected name(): string {
    return this.token.kind === 'name' ? this.advance() : this.expected('a name');
  }

  /** A name after a dot, where a keyword will do. */
  protected propertyName(): string {
    return this.token.kind === 'keyword' ? this.advance() : this.name();
  }

  protected descend(cost: number): void {
    if ((this.depth += cost) <= DEPTH_BUDGET) return;
    const limit = DEPTH_BUDGET / NESTING_COST;
    throw new SourceError(`the code is nested too deeply (over ${limit} levels)`, this.token.start);
  }

  protected annotation(): TypeName | undefined {
    return this.accept(':') ? this.typeName() : undefined;
  }

  protected typeName(): TypeName {
    const { token } = this;
    const { start } = token;
    if (this.at('*=')) token.shorten();
    if (this.at('*') || this.at('void'))
      return { name: this.advance(), start, end: token.previousEnd };
    if (token.kind !== 'name') this.expected('a type');
    let name = this.advance();
    while (this.accept('.')) name += `.${this.propertyName()}`;
    const element = this.accept('.<') ? this.typeArgument() : undefined;
    return { name, element, start, end: token.previousEnd };
  }

  /** The `T>` of `Vector.<T>`. */
  protected typeArgument(): TypeName {
    this.descend(NESTING_COST);
    const type = this.typeName();
    this.depth -= NESTING_COST;
    if (this.token.text.startsWith('>')) this.token.shorten();
    this.expect('>');
    return type;
  }

  protected takeComments(): Comment[] | undefined {
    const { comments } = this.token;
    if (comments.length === 0) return undefined;
    this.token.comments = [];
    return comments;
  }

  /** Gives a finished node the comments left inside it and those on the rest of its line. */
  protected attachComments(node: Commented, leading: Comment[] | undefined): void {
    const { comments } = this.token;
    if (leading) node.leading = node.leading ? leading.concat(node.leading) : leading;
    if (comments.length === 0) return;
    let taken = 0;
    for (const comment of comments) {
      if (comment.start < node.end) (node.leading ??= []).push(comment);
      else if (comment.ownLine) break;
      else (node.trailing ??= []).push(comment);
      taken++;
    }
    comments.splice(0, taken);
  }

  /** Items separated by commas, up to and including `close`. */
  protected list<T extends Commented>(close: string, item: () => T): T[] {
    const items: T[] = [];
    // Comments from before the list belong to the statement around it.
    const earlier = this.#commentsBefore(this.token.previousEnd);
    while (!this.at(close)) {
      const leading = this.takeComments();
      const node = item();
      this.attachComments(node, leading);
      if (!this.at(close) && !this.accept(',')) this.expected(`',' or '${close}'`);
      // After the comma, a comment belongs to this item only if the line ends there.
      if (this.token.afterNewline || this.at(close)) this.attachComments(node, undefined);
      items.push(node);
    }
    if (earlier) {
      for (const comment of this.token.comments) earlier.push(comment);
      this.token.comments = earlier;
    }
    this.token.next();
    return items;
  }

  #commentsBefore(offset: number): Comment[] | undefined {
    const { comments } = this.token;
    let count = comments.length;
    while (count > 0 && comments[count - 1].start >= offset) count--;
    if (count === 0) return undefined;
    this.token.comments = comments.splice(count);
    return comments;
  }
}
