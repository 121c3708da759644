import type { Analysis } from '../analyze/analysis.js';
import type { BoundedIndex } from '../analyze/bounds.js';
import { type LocalsPlan, planLocals } from '../analyze/locals.js';
import type { Loader } from '../bind/loader.js';
import type { SemanticModel } from '../bind/semantic-model.js';
import type { Activation, ClassSymbol, Named, Unit } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { Imports, type Linker } from './imports.js';

/** The function being lowered. */
export interface Frame {
  activation: Activation;
  locals: LocalsPlan;
  /** The variable that holds the instance, where `this` does not. */
  instance?: string;
  /** The name that stands for `arguments.callee`. */
  callee?: string;
  /** Variables that hold a value which is needed twice. */
  temporaries: ts.Statement[];
  /** Functions declared inside blocks, which ActionScript makes visible in the whole body. */
  innerFunctions: ts.Statement[];
  outermostLoop?: ast.Span;
  /** The indices that the loops around this place keep within bounds. */
  bounded: BoundedIndex[];
  /** Variables that TypeScript has narrowed to one literal here, although calls may change them. */
  narrowed: Named[];
}

const CORE_TYPES: Record<string, string> = {
  '*': 'any',
  Object: 'any',
  void: 'void',
  null: 'any',
  int: 'number',
  uint: 'number',
  Number: 'number',
  Boolean: 'boolean',
  String: 'string',
  Array: 'any[]',
  Function: 'Function',
};

/** The state that all parts of the lowering share while they work on one file. */
export class Lowering {
  readonly imports: Imports;
  /** Declarations that go between the imports and the code: embedded files, mostly. */
  readonly preamble: ts.Statement[] = [];
  /** The files that the module embeds. */
  readonly assets = new Set<string>();
  /** The constant that each `[Embed]` has become. */
  readonly embeds = new Map<ast.Metadata, ts.Atom | undefined>();
  readonly images = new Set<ClassSymbol>();
  /** What stands for the object of each `with` statement and XML filter. */
  readonly withObjects = new Map<ast.Span, ts.Expression>();
  frame: Frame;
  readonly fileFrame: Frame;
  inside?: ClassSymbol;
  /** Whether the code being lowered belongs to the class, and has no instance. */
  isStatic = false;
  /** Whether an inner function has asked for `self` since this was last cleared. */
  needsSelf = false;
  /** The name of the file's global object, once something has asked for it. */
  globalName?: string;
  #self?: string;

  constructor(
    readonly unit: Unit,
    readonly loader: Loader,
    readonly model: SemanticModel,
    readonly analysis: Analysis,
    readonly linker: Linker,
  ) {
    this.imports = new Imports(unit);
    const isPutOff = analysis.statics.starterOf(unit) !== undefined;
    this.frame = this.fileFrame = newFrame(unit.activation, isPutOff);
  }

  /** The variable by which a `function` reaches the instance around it. */
  get self(): string {
    return (this.#self ??= this.imports.fresh('self'));
  }

  /** The instance whose members are in scope. */
  instance(at?: number): ts.Expression {
    const { instance = 'this' } = this.frame;
    if (instance === this.#self) this.needsSelf = true;
    return ts.atom(instance, at);
  }

  global(): ts.Expression {
    return ts.atom((this.globalName ??= this.imports.fresh('global')));
  }

  inFrame<T>(activation: Activation, traits: Partial<Frame>, work: () => T): T {
    return this.resume(Object.assign(newFrame(activation, false), traits), work);
  }

  resume<T>(frame: Frame, work: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    const result = work();
    this.frame = outer;
    return result;
  }

  /** An export of `twips/runtime`. */
  runtime(name: string): ts.Expression {
    return ts.atom(this.imports.helper(name));
  }

  /** A call of an export of `twips/runtime`. */
  helper(name: string, ...args: ts.Expression[]): ts.Expression {
    return ts.call(this.runtime(name), args);
  }

  /** Declares a variable at the top of the function. */
  temporary(type: types.Type): ts.Expression {
    const name = this.imports.fresh('held');
    this.frame.temporaries.push(ts.declaration('let', { name, type: this.typeText(type) }));
    return ts.atom(name);
  }

  /** Whether Flash's errors for a missing member or a wrong argument are to be thrown here. */
  isChecked(offset: number): boolean {
    return this.analysis.isExact || this.analysis.guarded.has(this.unit, offset);
  }

  /** A message with the file and the line that it is about. */
  located(offset: number, message: string): ts.Expression {
    const { file, line } = this.unit.source.locate(offset);
    return ts.string(`${file.path.replace(/.*\//, '')}:${line + 1}: ${message}`);
  }

  /** Stands in for code that has no translation: it throws, says why, and keeps the source. */
  unported(node: ast.Span, message: string): ts.Expression {
    const source = ts.string(this.unit.source.text.slice(node.start, node.end));
    const callee = ts.atom(this.imports.helper('unported'), node.start);
    return ts.call(callee, [this.located(node.start, message), source]);
  }

  typeText(type: types.Type): string {
    if (type.kind === 'vector') return `${this.typeText(type.element)}[]`;
    if (type.kind === 'core') return CORE_TYPES[type.name] ?? this.imports.helper('Class', false);
    return this.canName(type) ? this.imports.nameOf(type, false) : 'any';
  }

  /** A class outside its file's package block cannot be imported. */
  canName({ origin, unit, packageName }: ClassSymbol): boolean {
    return origin !== 'user' || unit === this.unit || packageName !== undefined;
  }
}

function newFrame(activation: Activation, areAllHoisted: boolean): Frame {
  const locals = planLocals(activation, areAllHoisted);
  return { activation, locals, temporaries: [], innerFunctions: [], bounded: [], narrowed: [] };
}

/** What a slot holds before anything is stored in it. */
export function defaultValue(type: types.Type): ts.Expression {
  if (types.isNumeric(type)) return type === types.NUMBER ? ts.atom('NaN') : ts.ZERO;
  return type === types.BOOLEAN ? ts.atom('false') : type === types.ANY ? ts.UNDEFINED : ts.NULL;
}

/** Gives a node the comments of the one that it comes from, and the blank line above that. */
export function withComments<T extends ts.Comments>(node: T, from: ast.Commented): T {
  if (from.leading) node.leading = [...from.leading, ...(node.leading ?? [])];
  if (from.trailing) node.trailing = [...(node.trailing ?? []), ...from.trailing];
  if (from.afterBlankLine) node.afterBlankLine = true;
  return node;
}

/** The same for what became several lines, or none. */
export function commented<T extends ts.Comments>(lines: T[], from: ast.Commented): T[] {
  const { leading, trailing, afterBlankLine, start, end } = from;
  if (!leading && !trailing && (!afterBlankLine || lines.length === 0)) return lines;
  if (lines.length === 0) return [{ kind: 'empty', leading, trailing } as unknown as T];
  withComments(lines[0], { leading, afterBlankLine, start, end });
  withComments(lines[lines.length - 1], { trailing, start, end });
  return lines;
}

/** An item of a list, with its comments. */
export function listItem(
  value: ts.Expression,
  { leading, trailing }: ast.Commented,
): ts.Expression {
  return leading || trailing ? { kind: 'commented', value, leading, trailing } : value;
}
