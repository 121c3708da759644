import type { Effect } from '../../gpu/index.js';
import { cannotInstantiate } from '../../lang/index.js';
import { effectOf, notAFilter, OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { EFFECT, type FilterSource } from '../list/filter-source.js';

/**
 * The base of all filters. Put them in a display object's `filters`, or pass one to
 * `BitmapData.applyFilter`. Either takes the filter as it is at that moment.
 * @flash flash.filters
 */
export class BitmapFilter implements FilterSource {
  constructor() {
    if (new.target === BitmapFilter) throw cannotInstantiate('BitmapFilter');
  }

  /** A filter with the same settings. */
  clone(): BitmapFilter {
    throw notAFilter();
  }

  /** @internal */
  [OPERATION](): Operation {
    throw notAFilter();
  }

  /** @internal */
  [EFFECT](): Effect {
    return effectOf(this[OPERATION]());
  }
}
