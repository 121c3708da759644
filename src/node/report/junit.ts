import { type Markup, markup } from './markup.js';
import type { TestResult } from './result.js';

function testCase({ name, seconds, problems, notes }: TestResult): Markup {
  const reasons = problems.map(({ reason }) => reason).join('\n');
  const failure = markup`<failure message="${reasons.split('\n')[0]}">${reasons}</failure>`;
  const output = markup`<system-out>${notes.join('\n')}</system-out>`;
  return markup`
    <testcase classname="twips" name="${name}" file="${name}" time="${seconds.toFixed(3)}">${[
      problems.length > 0 && failure,
      notes.length > 0 && output,
    ]}</testcase>`;
}

/** The results in the XML that CI services read. */
export function junitReport(results: TestResult[]): string {
  const failures = results.filter(({ problems }) => problems.length > 0).length;
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  const totals = markup`name="twips" tests="${results.length}" failures="${failures}" errors="0" time="${time}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite ${totals}>${results.map(testCase)}
  </testsuite>
</testsuites>
`.source;
}
