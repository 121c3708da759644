/**
 * The two tables that have an entry for nearly every node keep it on the node, under a key that
 * nothing else knows. A `Map` of that size misses the cache at each look-up.
 */

import type * as ast from '../syntax/ast.js';
import type { Named } from './symbols.js';
import type { Type } from './types.js';

const TYPE = Symbol();
const SYMBOL = Symbol();

type Bound = ast.Span & { [TYPE]?: Type; [SYMBOL]?: Named };

export class NodeTypes {
  get(node: Bound): Type | undefined {
    return node[TYPE];
  }

  set(node: Bound, type: Type): void {
    node[TYPE] = type;
  }
}

export class NodeSymbols {
  get(node: Bound): Named | undefined {
    return node[SYMBOL];
  }

  set(node: Bound, symbol: Named): void {
    node[SYMBOL] = symbol;
  }
}
