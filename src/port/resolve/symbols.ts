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
  /** The type as it was written. */
  typeName?: ast.TypeName;
  isConst: boolean;
  /** Of a function or a method. */
  signature?: Signature;
  metadata: ast.Metadata[];
  writes: Write[];
  /** Whether a function is used as a value, so that its callers are not all known. */
  escapes?: boolean;
  /** Whether an untyped value is stored in it. */
  takesUntyped?: boolean;
  /** Whether its list is changed in a way that may leave holes. */
  mayHaveHoles?: boolean;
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
  role: 'variable' | 'parameter' | 'function';
  /** Undefined unless it is defined in a package. */
  packageName?: string;
  /** Set on those outside any class or function. */
  unit?: Unit;
  start: number;
  occurrences: Occurrence[];
}

export interface Member extends Slot {
  kind: 'field' | 'method' | 'accessor';
  owner: ClassSymbol;
  isStatic: boolean;
  access: 'public' | 'protected' | 'private';
  namespace?: string;
  start: number;
  /** A field's initialiser. */
  initial?: ast.Expression;
  /** A method, or the halves of an accessor that its class defines. */
  declarations: ast.FunctionDeclaration[];
}

export interface ClassDetails {
  base?: ClassSymbol;
  interfaces: ClassSymbol[];
  /** Several members share a name if one is static or their namespaces differ. */
  members: Map<string, Member[]>;
  constructorNode?: ast.FunctionDeclaration;
  signature?: Signature;
}

/** A class or an interface. Its details are worked out on first use, as they name other files. */
export class ClassSymbol {
  readonly kind = 'class';
  /** Whether anything is tested against this interface at run time. */
  isTestedFor = false;
  /** Whether a property that it does not declare is used on an instance. */
  hasExtraProperties = false;
  /** The file that stands in for a library bitmap. */
  imagePath?: string;
  #details?: ClassDetails;
  #lineage?: ClassSymbol[];
  #supertypes?: Set<ClassSymbol>;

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
    return [...this.details.members.values()].flat();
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
}

/** A mention that matters for the order of initialisation. Without a symbol it is a bare `this`. */
export interface Use {
  at: number;
  symbol?: Named;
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
  /** Its classes, functions and variables, inside the package block or outside. */
  definitions: Map<string, Definition>;
  /** The code outside classes. */
  activation: Activation;
  /** The files that it names, and whether it needs them at run time. */
  dependencies: Map<Unit, boolean>;
  /** The names of all its variables and parameters. */
  variableNames: Set<string>;
  /** In the order of the text. */
  uses: Use[];
}

export function hasMetadata(symbol: { metadata: ast.Metadata[] }, name: string): boolean {
  return symbol.metadata.some((tag) => tag.name === name);
}

export function isMember(symbol: Named | undefined): symbol is Member {
  return symbol !== undefined && symbol.kind !== 'class' && symbol.kind !== 'variable';
}

/** The members of that name in the ancestors of a member's class, nearest first. */
export function inheritedNamesakes({ owner, name, isStatic }: Member): Member[] {
  return owner.lineage
    .slice(1)
    .flatMap((ancestor) => ancestor.details.members.get(name) ?? [])
    .filter((other) => other.isStatic === isStatic);
}

/** The member that this one overrides. */
export function overridden(member: Member): Member | undefined {
  if (member.isStatic || member.access === 'private' || member.kind === 'field') return undefined;
  return inheritedNamesakes(member).find(
    (other) => other.access !== 'private' && other.namespace === member.namespace,
  );
}
