/** What passes between the dev server and its pages. Paths start from a program's own page. */
import type { Staging } from './staging.js';

/** Events: one as soon as the version in the query is out of date. */
export const CHANGES_PATH = '/@changes';
/** Takes a `Failure`, and answers with it in words that point into the source. */
export const FAILURE_PATH = '/@failure';
export const THUMBNAIL_PATH = '/@thumbnail.png';

/** What a program's page is told, in its `data-state`. */
export interface PageState {
  version: string;
  options?: Staging['options'];
  /** Why the program did not compile. */
  error?: string;
}
