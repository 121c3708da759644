import type * as ast from '../syntax/ast.js';
import { NodeSymbols, NodeTypes } from './node-maps.js';
import type {
  Activation,
  ClassSymbol,
  Member,
  NamespaceSymbol,
  Signature,
  Unit,
  Variable,
} from './symbols.js';
import { ANY, instanceType, OBJECT, type Type, VOID } from './types.js';

/** An object whose properties are in scope: that of a `with` statement or of an XML filter. */
export interface WithObject {
  node: ast.Span;
  type: Type;
  /** The class, if the object is one, as in `with (Math)`. */
  statics?: ClassSymbol;
}

/** An identifier that names a property of `with` objects. */
export interface WithBinding {
  /** Objects that must be asked at run time whether they have it, innermost first. */
  possible: WithObject[];
  /** Where it is if none of those has it. Without this, it has its usual meaning then. */
  certain?: WithObject;
}

/** A name that means something without being declared. */
export type Intrinsic =
  | 'arguments'
  | 'callee'
  /** The `length` and the `prototype` of the enclosing class. */
  | 'classLength'
  | 'classPrototype'
  /** A name that may be a member of a base class which is missing. */
  | 'inherited'
  /** An unknown name with strict mode off: a property of the global object. */
  | 'global';

/** An error that Flash throws when it gets to an expression, though it compiles. */
export interface RuntimeFault {
  type: 'ArgumentError' | 'ReferenceError' | 'TypeError' | 'VerifyError';
  id: number;
  message: string;
}

/** The types that some calls pass. `void` among them stands for a value that may be `undefined`. */
export class PassedTypes {
  /** By the number of arguments, and then by position. */
  readonly #calls = new Map<number, Set<Type>[]>();

  add(given: Type[]): void {
    given.forEach((type, index) => this.#ofCalls(given.length)[index].add(type));
  }

  addAll(other: PassedTypes): void {
    for (const [count, passed] of other.#calls) {
      passed.forEach((types, index) =>
        types.forEach((type) => this.#ofCalls(count)[index].add(type)),
      );
    }
  }

  #ofCalls(count: number): Set<Type>[] {
    if (!this.#calls.has(count))
      this.#calls.set(
        count,
        Array.from({ length: count }, () => new Set()),
      );
    return this.#calls.get(count)!;
  }

  /** What a parameter gets from those of the calls that have from `least` to `most` arguments. */
  at(index: number, least: number, most: number): Type[] {
    return [...this.#calls].flatMap(([count, passed]) =>
      count > index && count >= least && count <= most ? [...passed[index]] : [],
    );
  }
}

/** What is done through untyped references anywhere in the program. */
export class UntypedUses {
  /** By property name, the types that are stored. */
  readonly stores = new Map<string, Set<Type>>();
  /** By property name, the types of the values in object literals. */
  readonly literalTypes = new Map<string, Set<Type>>();
  /** By method name. */
  readonly arguments = new Map<string, PassedTypes>();
  /** Of the calls of functions that are held as values. */
  readonly indirectArguments = new PassedTypes();
  /** Of `new` with a class that is not known. */
  readonly constructorArguments = new PassedTypes();
  /** By the callee's name, the positions of optional `*` parameters that may get `undefined`. */
  readonly optionalArguments = new Map<string, Set<number>>();
  /** The names of properties that are read as values, and so of methods that may escape. */
  readonly reads = new Set<string>();
  /** The types of the objects that are stored into by a computed name. */
  readonly computedStores = new Set<Type>();
  /** The types of the objects that are read by a computed name. */
  readonly computedReads = new Set<Type>();
  /** The keys of object literals, and strings that could serve as names. */
  readonly words = new Set<string>();
  /** The expressions that give a Vector to something which does not keep its type. */
  readonly looseVectors = new Set<ast.Expression>();
  /** The names of the properties that are got from untyped objects, for whatever use. */
  readonly names = new Set<string>();
  /** Whether any property is reached by a name that is worked out at run time. */
  computesNames = false;
  /** Whether any object is asked which properties it has. */
  asksForNames = false;
  /** The expressions by which XML may get to where its type is not known. */
  readonly looseXml = new Set<ast.Expression>();
  /** The names that are assigned to on the prototypes of built-in classes. */
  readonly prototypeNames = new Set<string>();
  /** Whether one of those prototypes may be changed under any name. */
  changesPrototypes = false;
}

/** What the binder learns about a whole program, keyed by the nodes of its files. */
export class SemanticModel {
  readonly types = new NodeTypes();
  readonly symbols = new NodeSymbols();
  /** Names that stand for a declared namespace. */
  readonly namespaces = new Map<ast.Expression, NamespaceSymbol>();
  readonly intrinsics = new Map<ast.Expression, Intrinsic>();
  readonly activations = new Map<ast.FunctionNode | ast.ClassDeclaration, Activation>();
  /** For calls whose callee is known and whose arguments fit it. */
  readonly signatures = new Map<ast.Call | ast.New, Signature>();
  readonly withBindings = new Map<ast.Expression, WithBinding>();
  /** Expressions that have no translation, and why. */
  readonly failures = new Map<ast.Expression, string>();
  readonly faults = new Map<ast.Expression, RuntimeFault>();
  /** The parameters of `catch` clauses, without those whose class is missing. */
  readonly caught = new Map<ast.Catch, Variable>();

  readonly untyped = new UntypedUses();
  /** The classes and functions of the library that the program names or gets a value of. */
  readonly mentions = new Set<string>();
  /** The types of the values whose class is asked for its name. */
  readonly askedForName = new Set<Type>();
  /** The types of the values that are given to `describeType`. */
  readonly described = new Set<Type>();
  /** The files that may ask an `ApplicationDomain` for a class of the library. */
  readonly askingDomains = new Set<Unit>();
  /** Whether a class is looked up by a name that is worked out at run time. */
  findsClassesByName = false;
  /** Whether a name is qualified by a namespace that only the running program knows. */
  hasRuntimeNamespaces = false;
  /** Whether any class may be held in a variable. */
  hasClassValues = false;
  /** Whether a built-in class, such as `Number`, may be held in a variable. */
  hasBuiltinClassValues = false;
  /** Whether any function is used as a constructor. */
  constructsFunctions = false;

  typeOf(node: ast.Expression): Type {
    return this.types.get(node) ?? ANY;
  }

  /** Only what is declared `*` can be undefined. */
  mayBeUndefined(node: ast.Expression): boolean {
    const type = this.typeOf(node);
    if (type !== ANY) return type === VOID;
    const symbol = this.symbols.get(node.kind === 'call' ? node.callee : node);
    switch (node.kind) {
      case 'object':
      case 'new':
      case 'this':
        return false;
      case 'binary':
        return (
          node.operator === '&&' || (node.operator === '||' && this.mayBeUndefined(node.right))
        );
      case 'conditional':
        return this.mayBeUndefined(node.whenTrue) || this.mayBeUndefined(node.whenFalse);
      case 'assign':
        return !node.operator && this.mayBeUndefined(node.value);
      case 'call':
        return symbol?.kind !== 'class' && symbol?.signature?.returns !== OBJECT;
      case 'index':
        return this.typeOf(node.object).kind !== 'vector';
      default:
        return symbol?.kind !== 'class' && symbol?.type !== OBJECT;
    }
  }

  /** The variable or field that an expression names. */
  slotOf(node: ast.Expression): Variable | Member | undefined {
    const symbol = this.symbols.get(node);
    if (symbol?.kind === 'variable') return symbol.role === 'accessor' ? undefined : symbol;
    return symbol?.kind === 'field' ? symbol : undefined;
  }

  /** The types of `Vector.<T>` as an expression. */
  readonly vectorTypes = new Map<ast.Expression, Type>();

  /** The type that an expression names, if it is a class or a `Vector.<T>`. */
  namedType(node: ast.Expression): Type | undefined {
    if (node.kind === 'vectorType') return this.vectorTypes.get(node);
    if (node.kind !== 'identifier' && node.kind !== 'member') return undefined;
    const symbol = this.symbols.get(node);
    return symbol?.kind === 'class' ? instanceType(symbol) : undefined;
  }
}
