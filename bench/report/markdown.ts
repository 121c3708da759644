import type { Results } from '../harness/suite.js';
import { summaryTables } from './summary.js';
import { describe, gridOf, type Table, tablesOf } from './tables.js';

export function markdownTable(table: Table): string {
  const grid = gridOf(table).map((row) => row.map((cell) => cell.replace(/[|<\\]/g, '\\$&')));
  const widths = grid[0].map((_, column) => Math.max(3, ...grid.map((row) => row[column].length)));
  const lines = grid
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  return [`### ${table.title}`, table.note, lines.join('\n')].join('\n\n');
}

/** The tables of docs/performance.md, from one run or several. */
export function summarise(runs: Results[]): string {
  return [describe(runs[0].machine), ...summaryTables(runs).map(markdownTable)].join('\n\n');
}

export function toMarkdown(results: Results): string {
  return [summarise([results]), ...tablesOf(results).map(markdownTable)].join('\n\n');
}
