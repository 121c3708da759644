import type { Source } from '../source.js';
import type * as ast from '../syntax/ast.js';
import type { Type } from './types.js';

/** Where a definition comes from. An image file can stand in for a class. */
export type Origin = 'builtin' | 'twips' | 'runtime' | 'user' | 'image';

export interface Signature {
  parameters: Type[];
  required: number;
  rest?: Type;
  returns: Type;
  /** Whether the result is the first argument, as with `addChild`. */
  returnsArgument?: boolean;
  /** Whether it takes any number of arguments, as a function with no types at all does. */
  isUnchecked?: boolean;
}

/** One place that stores into a slot. Without a value, anything of its type may be stored. */
export interface Write {
  /** Empty for a plain assignment, `++`, `--`, or the operator of a compound assignment. */
  operator: string;
  value?: ast.Expression;
}

/** What variables and members have in common. */
interface Slot {
  name: string;
  origin: Origin;
  type: Type;
  isConst: boolean;
  /** Of a function or a method. */
  signature?: Signature;
  metadata: ast.Metadata[];
  writes: Write[];
  /** Whether a function is used as a value, so that its callers are not all known. */
  escapes?: boolean;
  /** Whether a function that it holds is given to `new`, or asked for its prototype. */
  isConstructor?: boolean;
  /** Whether it is compared for equality, which a literal type would turn into an error. */
  isCompared?: boolean;
}

/** One mention of a variable. */
export interface Occurrence {
  at: number;
  /** The function whose code mentions it. */
  within: Activation;
  /** Whether its value is replaced without being read. */
  isWrite: boolean;
  /** Whether it is read and then changed, as by `++`. */
  isModified?: boolean;
  /** The type that JavaScript converts it to by itself, as an operand or a condition. */
  convertedTo?: Type;
  declaration?: Declaration;
}

/** A `var` or `const`, and the block that a `let` in its place would be confined to. */
export interface Declaration {
  node: ast.Declarator;
  block: ast.Span;
  /** The other declarators in the head of the same `for`. */
  siblings?: ast.Declarator[];
  hasValue: boolean;
  inLoop: boolean;
}

/** A local, a parameter, or a variable or function outside any class. */
export interface Variable extends Slot {
  kind: 'variable';
  role: 'variable' | 'parameter' | 'function' | 'accessor';
  /** A function, or the halves of an accessor. */
  declarations: ast.FunctionDeclaration[];
  /** Whether another file assigns to it. */
  isSetFromOutside?: boolean;
  /** Undefined unless it is defined in a package. */
  packageName?: string;
  /** Set on those outside any class or function. */
  unit?: Unit;
  start: number;
  occurrences: Occurrence[];
}

/** A namespace. Two with one URI are the same. */
export interface NamespaceSymbol {
  kind: 'namespace';
  name: string;
  origin: Origin;
  uri: string;
  packageName?: string;
  unit?: Unit;
}

export interface Member extends Slot {
  kind: 'field' | 'method' | 'accessor';
  owner: ClassSymbol;
  isStatic: boolean;
  access: 'public' | 'internal' | 'protected' | 'private';
  namespace?: NamespaceSymbol;
  start: number;
  /** A field's initialiser. */
  initial?: ast.Expression;
  /** A method, or the halves of an accessor that its class defines. */
  declarations: ast.FunctionDeclaration[];
}

export interface ClassDetails {
  base?: ClassSymbol;
  interfaces: ClassSymbol[];
  /** Why the class that it extends is missing, if it is. Any name may then be inherited. */
  missingBase?: string;
  /** Several members share a name if one is static or their namespaces differ. */
  members: Map<string, Member[]>;
  constructorNode?: ast.FunctionDeclaration;
  signature?: Signature;
}

/** A class or an interface. Its details are worked out on first use, as they name other files. */
export class ClassSymbol {
  readonly kind = 'class';
  /** Whether it is used as a value, so that the callers of its constructor are not all known. */
  escapes = false;
  /** The file that stands in for a library bitmap. */
  imagePath?: string;
  #details?: ClassDetails;
  #lineage?: ClassSymbol[];
  #supertypes?: Set<ClassSymbol>;
  #members?: Member[];

  constructor(
    readonly name: string,
    readonly origin: Origin,
    /** Undefined for a helper class outside the package block. */
    readonly packageName: string | undefined,
    readonly node: ast.ClassDeclaration,
    readonly unit: Unit | undefined,
    readonly describe: (symbol: ClassSymbol) => ClassDetails,
  ) {}

  get details(): ClassDetails {
    return (this.#details ??= this.describe(this));
  }

  get base(): ClassSymbol | undefined {
    return this.details.base;
  }

  get isInterface(): boolean {
    return this.node.isInterface;
  }

  get isDynamic(): boolean {
    return this.node.modifiers.includes('dynamic');
  }

  /** Whether one of its ancestors is missing, so that its members are not all known. */
  get isIncomplete(): boolean {
    return this.lineage.some((each) => each.details.missingBase !== undefined);
  }

  /** This class and its ancestors, nearest first. It stops short where they form a circle. */
  get lineage(): ClassSymbol[] {
    if (this.#lineage) return this.#lineage;
    const found = new Set<ClassSymbol>([this]);
    for (const each of found) if (each.base && found.size < MAX_ANCESTORS) found.add(each.base);
    return (this.#lineage = [...found]);
  }

  /** The lineage, followed by every interface that it implements. */
  get supertypes(): Set<ClassSymbol> {
    if (this.#supertypes) return this.#supertypes;
    const found = new Set(this.lineage);
    for (const each of found) {
      if (found.size < MAX_ANCESTORS) for (const other of each.details.interfaces) found.add(other);
    }
    return (this.#supertypes = found);
  }

  get members(): Member[] {
    return (this.#members ??= [...this.details.members.values()].flat());
  }
}

export const MAX_ANCESTORS = 100;

export type Definition = ClassSymbol | Variable;
export type Named = Definition | Member;

/** A function, or other code that has locals of its own: a file's or a class's statements. */
export interface Activation {
  node?: ast.FunctionNode;
  body: ast.Block;
  parent?: Activation;
  locals: Map<string, Variable>;
  returns?: Type;
  /** The method or accessor that it is. */
  member?: Member;
  /** The name by which a function that is not a method is known. */
  variable?: Variable;
  /** False for a method or a constructor, whose `this` is the instance. */
  isClosure: boolean;
  isExpression?: boolean;
  /** Whether it, or a function inside it, uses members of the enclosing instance. */
  usesInstance?: boolean;
  /** Whether a closure says `this`, which there depends on the caller. */
  usesOwnThis?: boolean;
  usesArguments?: boolean;
  usesCallee?: boolean;
  setsDefaultNamespace?: boolean;
  /** Whether it is stored straight in a property, and so is called on an object. */
  isProperty?: boolean;
  /** The function that it is an argument of. */
  passedTo?: Named;
}

/**
 * A mention that matters for what runs when: of a definition, of a member that is static or has
 * code, or of any member of `this`. Without a symbol it is a bare `this` or a call.
 */
export interface Use {
  at: number;
  symbol?: Named;
  /** Whether it runs the symbol's code. Without a symbol, it runs code that is not known. */
  calls: boolean;
  /** The name of a method that is called on an untyped object. */
  name?: string;
  /** Whether it is an instance member of `this`. */
  onThis: boolean;
  /** Whether it lets `this` out: a method as a value, or a member inside a closure. */
  captures: boolean;
}

/** One source file. */
export interface Unit {
  source: Source;
  /** Missing after a syntax error. */
  file?: ast.FileNode;
  packageName: string;
  isFrameScript: boolean;
  /** Those that it declares, in its classes too. */
  namespaces: Map<string, NamespaceSymbol>;
  /** Those that it opens with `use namespace`. */
  openNamespaces: NamespaceSymbol[];
  /** Its classes, functions and variables, inside the package block or outside. */
  definitions: Map<string, Definition>;
  /** The code outside classes. */
  activation: Activation;
  /** The files that it names. */
  dependencies: Set<Unit>;
  /** The names of all its variables and parameters. */
  variableNames: Set<string>;
  /** In the order of the text. */
  uses: Use[];
  /** The bodies of `try` statements that catch the errors which Flash's own checks throw. */
  guardedBlocks: ast.Block[];
  /** Whether it names the class of such an error in a `catch`, or asks an error for its number. */
  expectsChecks: boolean;
  /** Its function expressions and inner functions. */
  closures: Activation[];
}

export function hasMetadata(symbol: { metadata: ast.Metadata[] }, name: string): boolean {
  return symbol.metadata.some((tag) => tag.name === name);
}

/** Whether a function's `this` may be the global object, because it may be called with no object. */
export function mayUseGlobal({ usesOwnThis, isProperty, variable }: Activation): boolean {
  return !!usesOwnThis && !isProperty && !variable?.isConstructor;
}

export function isMember(symbol: Named | undefined): symbol is Member {
  return symbol !== undefined && symbol.kind !== 'class' && symbol.kind !== 'variable';
}

/** The file that defines something of the user's, unless it is a local. */
export function unitOf(symbol: Named): Unit | undefined {
  return isMember(symbol) ? symbol.owner.unit : symbol.unit;
}

/** The members of that name in the ancestors of a member's class, nearest first. */
export function shadowedMembers({ owner, name, isStatic }: Member): Member[] {
  const found: Member[] = [];
  for (const ancestor of owner.lineage) {
    const namesakes = ancestor === owner ? undefined : ancestor.details.members.get(name);
    if (namesakes) found.push(...namesakes.filter((other) => other.isStatic === isStatic));
  }
  return found;
}

/** The member that this one overrides. */
export function overridden(member: Member): Member | undefined {
  if (member.isStatic || member.access === 'private' || member.kind === 'field') return undefined;
  return shadowedMembers(member).find(
    (other) => other.access !== 'private' && other.namespace?.uri === member.namespace?.uri,
  );
}
