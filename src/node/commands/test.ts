import { Command, InvalidArgumentError } from 'commander';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { check, record } from '../compare/check.js';
import { discover } from '../discovery/find-programs.js';
import { shown, writeWhole } from '../fs/files.js';
import type { Rendering } from '../render/renderer.js';
import { htmlReport, REPORT_MARK } from '../report/html.js';
import { junitReport } from '../report/junit.js';
import type { TestResult } from '../report/result.js';
import {
  notesOfFailure,
  parseNumbers,
  type SharedOptions,
  withRenderer,
  withSharedOptions,
} from './shared-options.js';
import { counted, indented, print, printNotes, progress } from './terminal.js';

interface Shard {
  /** Counted from 1. */
  index: number;
  count: number;
}

interface TestOptions extends SharedOptions {
  update?: boolean;
  shard?: Shard;
  junit?: string;
  report: string;
}

interface Tested extends TestResult {
  recorded: boolean;
}

function parseShard(text: string): Shard {
  const [index, count] = parseNumbers(text, /^(\d+)\/(\d+)$/, 'a shard such as 2/4');
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError(`The first number goes from 1 to ${count}.`);
}

async function testProgram(
  file: string,
  render: (file: string) => Promise<Rendering>,
  update: boolean | undefined,
): Promise<Tested> {
  const start = performance.now();
  const result: Tested = {
    name: shown(file),
    seconds: 0,
    problems: [],
    notes: [],
    recorded: false,
  };
  try {
    const rendering = await render(file);
    const { problems, warnings, changed } = update ? record(rendering) : check(rendering);
    result.problems = problems;
    result.notes = [...warnings.map((warning) => `Warning: ${warning}`), ...rendering.messages];
    result.recorded = changed.length > 0;
  } catch (error) {
    result.notes = notesOfFailure(error);
    result.problems = [{ reason: (error as Error).message }];
  }
  result.seconds = (performance.now() - start) / 1000;
  return result;
}

function printResult({ name, seconds, problems, notes, recorded }: Tested, count: string): void {
  const line = (status: string): string => `${count}${status} ${name} (${seconds.toFixed(2)} s)`;
  if (problems.length > 0) print(line('FAILED'), 'red');
  else print(line(recorded ? 'recorded' : 'ok'), recorded ? 'cyan' : undefined);
  for (const { reason } of problems) print(indented(reason), 'red');
  printNotes(notes);
}

function writeReports(results: TestResult[], { junit, report }: TestOptions): void {
  if (junit) writeWhole(junit, junitReport(results));
  if (results.some(({ problems }) => problems.length > 0)) {
    writeWhole(report, htmlReport(results));
    print(`To see why, open ${shown(report)}`);
  } else if (existsSync(report) && readFileSync(report).includes(REPORT_MARK)) {
    // It would show failures that are over.
    rmSync(report);
  }
}

async function testPrograms(paths: string[], options: TestOptions): Promise<void> {
  const start = performance.now();
  const { programs, helpers, strays } = discover(paths);
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  // Dealing them out spreads a folder of slow programs over the shards.
  const files = programs.filter((_, i) => i % count === index - 1);
  const shard = options.shard ? `, shard ${index} of ${count}` : '';
  const skipped = helpers.length > 0 ? `, leaving out ${counted(helpers.length, 'helper')}` : '';
  print(`Testing ${counted(files.length, 'program')}${shard}${skipped}`);
  printNotes(strays.map((path) => `Warning: ${shown(path)} belongs to no program that is run.`));

  const results: Tested[] = [];
  await withRenderer(options, async (render) => {
    for (const [i, file] of files.entries()) {
      results.push(await testProgram(file, render, options.update));
      printResult(results[i], progress(i, files.length));
    }
  });

  const failed = results.filter(({ problems }) => problems.length > 0);
  const recorded = results.filter((result) => result.recorded).length;
  const totals = [`${files.length - failed.length - recorded} passed`, `${failed.length} failed`];
  if (options.update) totals.push(`${recorded} recorded`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  print(`\n${totals.join(', ')} in ${seconds} s`, 'bold');
  if (files.length > 1) for (const { name } of failed) print(indented(name));
  writeReports(results, options);
  if (failed.length > 0) process.exitCode = 1;
}

export function testCommand(): Command {
  const command = new Command('test')
    .description('compare the pictures and traces of programs with the references beside them')
    .argument('<paths...>', 'programs, or folders of them')
    .option('-u, --update', 'record references that are missing or differ')
    .option('--shard <I/N>', 'run only part I of N', parseShard)
    .option('--junit <file>', 'write the results as JUnit XML')
    .option('--report <file>', 'where the page of failures goes', 'twips-report.html');
  return withSharedOptions(command).action(testPrograms);
}
