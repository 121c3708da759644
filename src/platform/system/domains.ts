import { numberedError, warnOnce, type Untyped } from '../../lang/index.js';

let applicationDomain: ApplicationDomain | undefined;
let securityDomain: SecurityDomain | undefined;

function warnOfLookup(): void {
  warnOnce('ApplicationDomain finds no class by its name. Import the class instead.');
}

/**
 * Where Flash keeps the classes of a SWF. Modules do that here, so every domain is empty, and
 * serves only to be passed to a `LoaderContext`.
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

  /** Warns, and returns false. */
  hasDefinition(_name: string): boolean {
    warnOfLookup();
    return false;
  }

  /** Warns, and throws Flash's error for a name that is not defined. */
  getDefinition(name: string): Untyped {
    warnOfLookup();
    throw numberedError(ReferenceError, 1065, `Variable ${name} is not defined.`);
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
