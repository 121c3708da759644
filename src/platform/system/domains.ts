import {
  definitions,
  linked,
  nonNull,
  numberedError,
  type Untyped,
  type Vector,
} from '../../lang/index.js';

let applicationDomain: ApplicationDomain | undefined;
let securityDomain: SecurityDomain | undefined;

function definitionOf(name: string): object | undefined {
  if (name == null) return undefined;
  return definitions.get(name.replace('::', '.')) ?? linked.findDefinition?.(name);
}

/**
 * Finds the classes of a ported program by their names. No SWF is loaded, so every domain has the
 * same ones.
 * @flash flash.system
 */
export class ApplicationDomain {
  /** The domain that it was made in. */
  readonly parentDomain: ApplicationDomain | null;

  constructor(parentDomain: ApplicationDomain | null = null) {
    this.parentDomain = parentDomain;
  }

  /** The domain of the running program. */
  static get currentDomain(): ApplicationDomain {
    return (applicationDomain ??= new ApplicationDomain());
  }

  /** Whether there is a class with a name such as `shapes.Star` or `shapes::Star`. */
  hasDefinition(name: string): boolean {
    return definitionOf(name) !== undefined;
  }

  /** The class with a name. Throws a `ReferenceError` if there is none. */
  getDefinition(name: string): Untyped {
    const found = definitionOf(nonNull(name, 'definitionName'));
    if (found) return found;
    const text = `Variable ${name.replace(/.*[.:]/, '')} is not defined.`;
    throw numberedError(ReferenceError, 1065, text);
  }

  /** The names of the program's classes, such as `shapes::Star`. */
  getQualifiedDefinitionNames(): Vector<string> {
    const own = [...definitions.keys()].filter((name) => !name.startsWith('flash.'));
    return own.map((name) => name.replace(/\.(?=[^.]*$)/, '::'));
  }
}

/**
 * A sandbox, to be passed to a `LoaderContext`. It has no effect: the browser's rules apply.
 * @flash flash.system
 */
export class SecurityDomain {
  /** The sandbox of the running program. */
  static get currentDomain(): SecurityDomain {
    return (securityDomain ??= new SecurityDomain());
  }
}
