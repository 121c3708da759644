import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readCases } from '../support/cases.js';

export const CASES = join(import.meta.dirname, 'cases');

/** The programs in the `.cases` files, with what Flash traces for each. */
export const cases = readdirSync(CASES)
  .filter((file) => file.endsWith('.cases'))
  .flatMap((file) => readCases(join(CASES, file)));
