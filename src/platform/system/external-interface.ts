import {
  type AnyFunction,
  nonNull,
  numberedError,
  type Untyped,
  warnOnce,
} from '../../lang/index.js';
import { currentEmbedding } from '../embedding.js';
import { currentRealm, reportUncaught, within } from '../events/realm.js';

function requireAccess(): void {
  if (currentEmbedding().allowScriptAccess) return;
  const text =
    'The ExternalInterface is not available in this container. The page must set allowScriptAccess.';
  throw numberedError(Error, 2067, text);
}

/** What the page's scripts know the program by. A player's canvas is in a frame, out of their sight. */
function pageElement(): Partial<Element> {
  const { canvas, element } = currentEmbedding();
  return element ?? canvas ?? {};
}

/** A function of the page, by a name such as `console.log`, or as in Flash by any expression. */
function findFunction(source: string): AnyFunction | undefined {
  const page = pageElement().ownerDocument?.defaultView ?? globalThis;
  if (!/^[\w$]+(\.[\w$]+)*$/.test(source))
    return new page.Function('...args', `return (${source})(...args)`);
  const names = source.split('.');
  const method = names.pop()!;
  const owner = names.reduce((object: Untyped, name) => object?.[name], page);
  return typeof owner?.[method] === 'function' ? owner[method].bind(owner) : undefined;
}

/**
 * Calls between the program and the page's scripts, if the stage was made with `allowScriptAccess`.
 * @flash flash.external
 */
export class ExternalInterface {
  /** Whether an error in a called function reaches its caller. Otherwise the call gives null. */
  static marshallExceptions: boolean = false;

  /** Whether the page allows calls. If not, they throw. */
  static get available(): boolean {
    return Boolean(currentEmbedding().allowScriptAccess);
  }

  /** The `id` of the stage's canvas or player. */
  static get objectID(): string | null {
    return (ExternalInterface.available && pageElement().id) || null;
  }

  /** Calls a function of the page. It gives null if there is none. */
  static call(functionName: string, ...args: unknown[]): Untyped {
    requireAccess();
    try {
      const found = findFunction(functionName);
      if (found) return found(...args);
      warnOnce(`ExternalInterface.call found no function ${functionName} in the page.`);
    } catch (error) {
      if (ExternalInterface.marshallExceptions) throw error;
      warnOnce(`ExternalInterface.call of ${functionName} failed: ${String(error)}`);
    }
    return null;
  }

  /** Gives the stage's canvas or player a method that calls `closure`, or with null takes it away. */
  static addCallback(functionName: string, closure: AnyFunction | null): void {
    requireAccess();
    nonNull(functionName, 'functionName');
    const realm = currentRealm();
    const element = pageElement();
    const remove = (): void => void Reflect.deleteProperty(element, functionName);
    if (!closure) return remove();
    const value = (...args: unknown[]): unknown =>
      within(realm, () => {
        try {
          return closure(...args);
        } catch (error) {
          if (ExternalInterface.marshallExceptions) throw error;
          reportUncaught(error);
          return null;
        }
      });
    Object.defineProperty(element, functionName, { value, configurable: true });
    realm?.cleanups.add(remove);
  }
}
