/// <reference types="vitest" />
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { shown, writeWhole } from '../fs/files.js';
import type { Rendering } from '../render/renderer.js';
import { htmlReport } from '../report/html.js';
import { check, record } from './check.js';

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars
  interface Matchers<T = any> {
    /** Compares a rendering with the references beside its program; `--update` records them. */
    toMatchReferences(): void;
  }
}

/** What the matcher needs of Vitest, which is not a dependency. */
interface MatcherContext {
  isNot: boolean;
  snapshotState?: { snapshotUpdateState?: string };
}

/** Test files run side by side, so each program has a report of its own. */
function reportPath(file: string): string {
  const tag = createHash('sha256').update(shown(file)).digest('hex').slice(0, 6);
  return resolve('twips-reports', `${basename(file)}-${tag}.html`);
}

function toMatchReferences(this: unknown, received: unknown): { pass: boolean; message(): string } {
  const { isNot, snapshotState } = this as MatcherContext;
  const rendering = received as Rendering;
  if (isNot) throw new Error('toMatchReferences cannot be used with "not".');
  if (!Array.isArray(rendering?.pictures)) {
    throw new TypeError('toMatchReferences expects what render resolves to. Is an await missing?');
  }
  // Vitest's default of writing new snapshots is not followed: a missing reference fails.
  const update = snapshotState?.snapshotUpdateState === 'all';
  const { problems, warnings } = update ? record(rendering) : check(rendering);
  for (const warning of warnings) console.warn(`Twips: ${warning}`);

  const name = shown(rendering.file);
  const report = reportPath(rendering.file);
  const pass = problems.length === 0;
  if (pass) rmSync(report, { force: true });
  else writeWhole(report, htmlReport([{ name, seconds: 0, problems, notes: rendering.messages }]));
  const reasons = problems.map(({ reason }) => `${name}: ${reason}`);
  return { pass, message: () => [...reasons, `To see why, open ${shown(report)}`].join('\n') };
}

/** For Vitest's `expect.extend`. It adds `toMatchReferences`. */
export const matchers = { toMatchReferences };
