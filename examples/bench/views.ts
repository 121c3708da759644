import { ENGINES } from '../../bench/engines/engine.js';
import { type Entrant, entrantOf, type Race } from '../../bench/harness/suite.js';
import { figure } from '../../bench/report/format.js';
import { gridOf, HOLDS, MISSED, type Table } from '../../bench/report/tables.js';
import { SCENES } from '../../bench/scenes/catalogue.js';
import { HEIGHT, WIDTH } from '../../bench/scenes/scene.js';

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>> & { style?: string },
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function checkbox(name: string, value: string, text: string, title = ''): HTMLElement {
  const input = element('input', { type: 'checkbox', name, value, checked: true });
  return element('label', { className: 'chip', title }, input, text);
}

function comparison({ engine, timing }: Entrant, ours: Entrant | undefined): string {
  if (engine === 'twips' || !ours || ours.fault) return '';
  const ratio = timing!.whole.median / ours.timing!.whole.median;
  const times = Math.max(ratio, 1 / ratio).toFixed(1);
  return times === '1.0' ? 'level with Twips' : `${times}× ${ratio > 1 ? 'slower' : 'faster'}`;
}

function timeView(entrant: Entrant, race: Race): HTMLElement[] {
  if (entrant.fault) return [element('p', { className: 'missed' }, `Void: ${entrant.fault}`)];
  const { whole, main } = entrant.timing!;
  const slowest = Math.max(...race.entrants.map((e) => (e.fault ? 0 : e.timing!.whole.median)));
  const bar = ({ median }: typeof whole, className: string): HTMLElement =>
    element('i', { className, style: `width: ${(100 * median) / slowest}%` });
  return [
    element(
      'p',
      { className: 'time' },
      element('strong', {}, `${figure(whole.median)} ms`),
      comparison(entrant, entrantOf(race, 'twips')),
    ),
    element('div', { className: 'bars' }, bar(whole, 'whole'), bar(main, 'main')),
    element('p', {}, `${figure(main.median)} ms on the main thread`),
  ];
}

function entrantView(entrant: Entrant, race: Race): HTMLElement {
  const { title } = ENGINES[entrant.engine];
  const alt = `The last frame of ${race.scene}, by ${title}`;
  return element(
    'figure',
    { className: entrant.engine },
    entrant.png ? element('img', { src: entrant.png, alt, width: WIDTH, height: HEIGHT }) : '',
    element('figcaption', {}, element('h3', {}, title), ...timeView(entrant, race)),
  );
}

export function raceView(race: Race): HTMLElement {
  return element(
    'section',
    {},
    element('h2', {}, race.scene),
    element('p', {}, SCENES[race.scene].summary),
    element('div', { className: 'entrants' }, ...race.entrants.map((e) => entrantView(e, race))),
  );
}

function cellView(text: string): HTMLElement {
  const className = text.startsWith(HOLDS) ? 'holds' : text.startsWith(MISSED) ? 'missed' : '';
  return element('td', { className }, text);
}

export function tableView(table: Table): HTMLElement {
  const [headings, ...rows] = gridOf(table);
  const grid = element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...headings.map((text) => element('th', {}, text)))),
    element('tbody', {}, ...rows.map((row) => element('tr', {}, ...row.map(cellView)))),
  );
  return element(
    'section',
    {},
    element('h2', {}, table.title),
    element('p', {}, table.note),
    element('div', { className: 'scroller', tabIndex: 0 }, grid),
  );
}
