import type * as ast from '../syntax/ast.js';
import type { Activation, ClassSymbol, Member, Named, Signature, Variable } from './symbols.js';
import { ANY, type Type } from './types.js';

/** The object of a `with` statement. */
export interface WithObject {
  node: ast.With;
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

/** What the resolver learns about a whole program, keyed by the nodes of its files. */
export class Facts {
  readonly types = new Map<ast.Expression, Type>();
  readonly symbols = new Map<ast.Span, Named>();
  readonly activations = new Map<ast.FunctionNode | ast.ClassDeclaration, Activation>();
  /** For calls whose callee is known and whose arguments fit it. */
  readonly signatures = new Map<ast.Call | ast.New, Signature>();
  readonly withBindings = new Map<ast.Identifier, WithBinding>();
  /** Expressions that have no translation, and why. */
  readonly failures = new Map<ast.Expression, string>();
  /** The parameters of `catch` clauses. */
  readonly caught = new Map<ast.Catch, Variable>();

  /** By property name, the types that are stored through an untyped reference. */
  readonly untypedStores = new Map<string, Set<Type>>();
  /** By method name and position, the types that are passed through an untyped reference. */
  readonly untypedArguments = new Map<string, Set<Type>[]>();
  /** The names of methods that may be called by code which does not know their signature. */
  readonly escapingNames = new Set<string>();
  /** The names of users' instance methods. */
  readonly methodNames = new Set<string>();
  /** Whether a `Dictionary` is stored where its type is forgotten. */
  hasUntypedDictionary = false;
  /** Whether a loop enumerates something that may be an instance of a dynamic class. */
  enumeratesInstances = false;
  /** Whether classes are asked for their names, or looked up by name. */
  usesReflection = false;
  /** Whether the program writes out a number at the edge of `int` or `uint`. */
  mentionsLimits = false;

  typeOf(node: ast.Expression): Type {
    return this.types.get(node) ?? ANY;
  }

  /** The variable or field that an expression names. */
  slotOf(node: ast.Expression): Variable | Member | undefined {
    const symbol = this.symbols.get(node);
    return symbol?.kind === 'variable' || symbol?.kind === 'field' ? symbol : undefined;
  }
}
