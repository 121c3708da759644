/** Bounds-check elimination for counted loops over a `Vector`. */

import type { SemanticModel } from '../bind/semantic-model.js';
import { isMember, type Member, type Unit, type Use, type Variable } from '../bind/symbols.js';
import type * as ast from '../syntax/ast.js';
import { contains } from '../syntax/ast.js';
import type { Ranges } from './ranges.js';
import { usesIn } from './uses.js';

/** Inside a loop's body, `index` is within the bounds of `list`. */
export interface BoundedIndex {
  index: Variable;
  list: Variable | Member;
}

/** Classes whose members neither shorten a Vector nor run the program's code. */
const HARMLESS = /^(?:Math|Number|String|Graphics|BitmapData|Point|Rectangle|Matrix|Vector3D)$/;
const MAX_OCCURRENCES = 200;

/** `outermost` is the loop, or the outermost of those around it. */
export function boundedIndex(
  model: SemanticModel,
  ranges: Ranges,
  unit: Unit,
  { test, body, end }: ast.For,
  outermost: ast.Span,
): BoundedIndex | undefined {
  if (test?.kind !== 'binary' || test.operator !== '<') return undefined;
  const index = model.slotOf(test.left);
  if (index?.kind !== 'variable' || index.occurrences.length > MAX_OCCURRENCES) return undefined;
  const limit = model.slotOf(test.right);
  const isSaved = limit?.kind === 'variable' && !limit.unit && limit.writes.length === 1;
  const length = isSaved && !limit.writes[0].operator ? limit.writes[0].value : test.right;
  if (length?.kind !== 'member' || length.name !== 'length' || length.end > test.end)
    return undefined;
  const list = ownSlot(model, length.object);
  if (list?.type.kind !== 'vector' || (ranges.of(test.left)?.[0] ?? -1) < 0) return undefined;

  const { within } = index.occurrences[0];
  const isMoved = index.occurrences.some(
    (each) =>
      each.within !== within || (contains(body, each.at) && (each.isWrite || each.isModified)),
  );
  const isSameFunction = !isSaved || limit.occurrences.every((each) => each.within === within);
  const watched = { start: length.end, end: isSaved ? outermost.end : end };
  if (isMoved || !isSameFunction || usesIn(unit, watched).some(mayShorten)) return undefined;
  return { index, list };
}

/** The variable, or the field of `this`, that an expression names. */
export function ownSlot(model: SemanticModel, node: ast.Expression): Variable | Member | undefined {
  const isOwn =
    node.kind === 'identifier'
      ? !model.withBindings.has(node)
      : node.kind === 'member' && node.object.kind === 'this';
  return isOwn ? model.slotOf(node) : undefined;
}

function mayShorten({ symbol, calls, onThis }: Use): boolean {
  if (!symbol) return !onThis;
  return (
    calls &&
    !(symbol.origin !== 'user' && HARMLESS.test((isMember(symbol) ? symbol.owner : symbol).name))
  );
}
