import { type LocalsPlan, planLocals } from '../plan/locals.js';
import type { Plan } from '../plan/plan.js';
import type { Facts, WithObject } from '../resolve/facts.js';
import type { Loader } from '../resolve/loader.js';
import type { Activation, ClassSymbol, Unit } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { call, type Code, quote } from './code.js';
import { Imports, type Linker } from './imports.js';

/** The function being written. */
export interface Frame {
  activation: Activation;
  locals: LocalsPlan;
  /** The variable that holds the instance, where `this` does not. */
  instance?: string;
  /** Variables that hold a value which is needed twice. */
  temporaries: string[];
  /** Functions declared inside blocks, which ActionScript makes visible in the whole body. */
  innerFunctions: string[];
  /** Whether errors are caught here, so that the program could see a `Vector` throw one. */
  catchesErrors: boolean;
  /** The name that stands for `arguments.callee`. */
  callee?: string;
}

const CORE_TYPES: Record<string, string> = {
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

/** The state that all parts of the emitter share while they write one module. */
export class Writer {
  readonly imports: Imports;
  /** Declarations that go between the imports and the code: embedded files, mostly. */
  readonly preamble: string[] = [];
  /** The files that the module embeds. */
  readonly assets = new Set<string>();
  readonly images = new Set<ClassSymbol>();
  readonly withNames = new Map<WithObject['node'], string>();
  /** Expressions whose text is already settled, such as a target that must be evaluated once. */
  readonly settled = new Map<ast.Expression, Code>();
  frame: Frame;
  inside?: ClassSymbol;
  /** Whether an inner function has asked for `self` since this was last cleared. */
  needsSelf = false;
  #self?: string;

  constructor(
    readonly unit: Unit,
    readonly loader: Loader,
    readonly facts: Facts,
    readonly plan: Plan,
    readonly linker: Linker,
  ) {
    this.imports = new Imports(unit, plan.modules, linker);
    this.frame = newFrame(unit.activation);
  }

  /** The variable by which a `function` reaches the instance around it. */
  get self(): string {
    return (this.#self ??= this.imports.fresh('self'));
  }

  /** The instance whose members are in scope. */
  instance(): string {
    const { instance = 'this' } = this.frame;
    if (instance === this.#self) this.needsSelf = true;
    return instance;
  }

  inFrame<T>(activation: Activation, traits: Partial<Frame>, write: () => T): T {
    const outer = this.frame;
    this.frame = Object.assign(newFrame(activation), traits);
    const result = write();
    this.frame = outer;
    return result;
  }

  helper(name: string, ...args: (Code | string)[]): Code {
    return call(this.imports.helper(name), ...args);
  }

  /** Stands in for code that has no translation: it throws, and says why. */
  unported(message: string): Code {
    return this.helper('unported', quote(message));
  }

  typeText(type: types.Type): string {
    if (type.kind === 'vector') return `${this.typeText(type.element)}[]`;
    if (type.kind === 'core') return CORE_TYPES[type.name] ?? this.imports.helper('Class', false);
    if (type.origin === 'user' && type.unit !== this.unit && type.packageName === undefined)
      return 'any';
    return this.imports.nameOf(type, false);
  }
}

function newFrame(activation: Activation): Frame {
  return {
    activation,
    locals: planLocals(activation),
    catchesErrors: false,
    temporaries: [],
    innerFunctions: [],
  };
}

/** What a slot holds before anything is stored in it. `Object` and `*` differ only in this. */
export function defaultValue(type: types.Type, written?: ast.TypeName): string {
  if (written?.name === 'Object') return 'null';
  if (types.isNumeric(type)) return type === types.NUMBER ? 'NaN' : '0';
  return type === types.BOOLEAN ? 'false' : type === types.ANY ? 'undefined' : 'null';
}
