/** One page, with its pictures inside it, that shows why each program failed. */
import type { Problem } from '../compare/check.js';
import head from './head.html?raw';
import { Markup, markup } from './markup.js';
import type { TestResult } from './result.js';
import script from './viewer.js?raw';

/** Tells a report of ours from any other file of the same name. */
export const REPORT_MARK = '<meta name="generator" content="Twips">';

/** How many lines of traces are shown from the first that differs, and before it. */
const TRACE_LINES = 200;
const TRACE_CONTEXT = 10;

function pane(name: string, caption: string, png: Buffer | undefined): Markup | undefined {
  if (!png) return undefined;
  const url = `data:image/png;base64,${png.toString('base64')}`;
  return markup`<figure class="${name}"><figcaption>${caption}</figcaption>
<div class="pane"><img alt="${caption}" src="${url}"></div></figure>`;
}

function viewer({ expected, actual, difference }: NonNullable<Problem['images']>): Markup {
  const slider = markup`<figure class="slider"><figcaption>Expected
<input type="range" name="split" value="50" step="0.1" aria-label="Expected or actual"> Actual
</figcaption><div class="pane"></div></figure>`;
  return markup`<div class="viewer">
<div class="controls">
<label>Zoom <input type="range" name="zoom" min="-2" max="5" step="any" value="0"></label>
<output name="scale"></output>
${difference && markup`<button name="find">Zoom to the difference</button>`}
<button name="fit">Fit</button>
<output name="probe"></output>
</div>
<div class="panes">
${pane('expected', 'Expected', expected)}
${pane('actual', 'Actual', actual)}
${pane('difference', 'Difference', difference)}
${expected && slider}
</div></div>`;
}

function traceTable(traces: NonNullable<Problem['traces']>): Markup {
  const [expected, actual] = [traces.expected, traces.actual].map((text) =>
    text ? text.split('\n') : [],
  );
  const lines = (expected.length > actual.length ? expected : actual).map((_, i) => i);
  const first = lines.findIndex((i) => expected[i] !== actual[i]);
  const rows = lines.slice(Math.max(0, first - TRACE_CONTEXT), first + TRACE_LINES).map(
    (i) => markup`<tr class="${expected[i] !== actual[i] && 'changed'}">
<th>${i + 1}</th><td>${expected[i]}</td><td>${actual[i]}</td></tr>`,
  );
  return markup`<table><tr><th></th><th>Expected</th><th>Actual</th></tr>${rows}</table>`;
}

function section({ name, problems, notes }: TestResult, index: number): Markup {
  const details = problems.map(({ reason, images, traces }) => [
    markup`<pre class="reason">${reason}</pre>`,
    images && viewer(images),
    traces && traceTable(traces),
  ]);
  return markup`<section id="failure-${index}"><h2>${name}</h2>${details}
${notes.length > 0 && markup`<pre class="notes">${notes.join('\n')}</pre>`}</section>`;
}

export function htmlReport(results: TestResult[]): string {
  const failed = results.filter(({ problems }) => problems.length > 0);
  const title = `${failed.length} of ${results.length} failed`;
  const links = failed.map(({ name }, i) => markup`<a href="#failure-${i}">${name}</a>`);
  return markup`<!doctype html>
<html lang="en">
${new Markup(head + REPORT_MARK)}
<title>Twips: ${title}</title>
<header><h1>${title}</h1>
<p>If a change is meant, run the same command with <code>--update</code> to record it.</p>
${failed.length > 1 && markup`<nav>${links}</nav>`}</header>
${failed.map(section)}
<script type="module">${new Markup(script)}</script>
</html>
`.source;
}
