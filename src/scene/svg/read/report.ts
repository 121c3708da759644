import type { Element } from 'domhandler';
import { errorAt } from '../../file/locate.js';
import type { SvgNote } from './note.js';

/** How much a file may make, copies by `use`, markers and patterns included. */
const LIMITS = { elements: 100_000, points: 1_000_000 };

/** Gathers a file's notes, and stops a file that would be too much work. */
export class Report {
  readonly #notes = new Map<string, { kind: SvgNote['kind']; elements: Set<Element> }>();
  readonly #spent = { elements: 0, points: 0 };

  constructor(readonly text: string) {}

  note(kind: SvgNote['kind'], element: Element, message: string): void {
    if (!this.#notes.has(message)) this.#notes.set(message, { kind, elements: new Set() });
    this.#notes.get(message)!.elements.add(element);
  }

  fail(element: Element, reason: string): never {
    throw errorAt(this.text, element.startIndex ?? 0, reason);
  }

  spend(what: keyof typeof LIMITS, count: number, element: Element): void {
    if ((this.#spent[what] += count) <= LIMITS[what]) return;
    this.fail(element, `This SVG draws more than ${LIMITS[what].toLocaleString('en')} ${what}.`);
  }

  /** The gravest first. */
  get notes(): SvgNote[] {
    const notes = [...this.#notes].map(([message, { kind, elements }]) => {
      const [first] = elements;
      const { line } = errorAt(this.text, first.startIndex ?? 0, message);
      return { kind, message, line, count: elements.size };
    });
    const rank = ({ kind }: SvgNote): number =>
      ['omitted', 'approximated', 'converted'].indexOf(kind);
    return notes.sort((a, b) => rank(a) - rank(b) || a.line - b.line);
  }
}
