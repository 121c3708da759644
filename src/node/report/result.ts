import type { Problem } from '../compare/check.js';

/** How one program's test went. It passed if there are no problems. */
export interface TestResult {
  /** The program's path, as the user knows it. */
  name: string;
  seconds: number;
  problems: Problem[];
  /** Warnings, and what the program wrote to the console. */
  notes: string[];
}
