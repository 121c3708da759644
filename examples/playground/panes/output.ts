/** The console, and the list of problems. */
import { CircleAlert, TriangleAlert } from 'lucide';
import { byId, element, icon } from '../../site/dom.js';
import { MAX_TRACES, type Trace } from '../frame/protocol.js';
import type { Problem } from '../problem.js';

const MAX_PROBLEMS = 100;

export interface Action {
  label: string;
  run(): void;
}

export type ListedProblem = Problem & { action?: Action };

export function actionButton({ label, run }: Action): HTMLButtonElement {
  return element('button', { className: 'button', onclick: run }, label);
}

export function clearTraces(): void {
  byId('traces').replaceChildren();
}

export function addTraces(traces: Trace[]): void {
  const pane = byId('traces');
  const isAtEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 24;
  for (const { level, text } of traces.slice(-MAX_TRACES)) {
    const className = level === 'warn' || level === 'error' ? level : '';
    pane.append(element('div', { className }, String(text)));
  }
  while (pane.childElementCount > MAX_TRACES) pane.firstElementChild!.remove();
  if (isAtEnd) pane.scrollTop = pane.scrollHeight;
}

export function listProblems(problems: ListedProblem[], onPick: (problem: Problem) => void): void {
  const errorsFirst = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const items = errorsFirst.slice(0, MAX_PROBLEMS).map((problem) => {
    const { severity, message, file, line, action } = problem;
    const button = element(
      'button',
      { className: 'problem', onclick: () => onPick(problem) },
      icon(severity === 'error' ? CircleAlert : TriangleAlert),
      element('span', {}, message),
      element('small', {}, [file, line].filter(Boolean).join(':')),
    );
    return element('li', { className: severity }, button, action ? actionButton(action) : '');
  });
  const more = problems.length - items.length;
  if (more > 0) items.push(element('li', { className: 'problem' }, `And ${more} more.`));
  byId('problems').replaceChildren(...items);
}
