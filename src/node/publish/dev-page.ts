/** The script of a program's page under `twips dev`. */
import { openProgram } from '../../embed/open-program.js';
import { parametersOf } from '../../embed/settings.js';
import { type Failure, PROGRAM_PATH } from '../page/protocol.js';
import { CHANGES_PATH, FAILURE_PATH, type PageState } from './dev-protocol.js';

function element(tag: string, className: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** An error is `file:line:column: message`, and then indented lines: its source, a caret, callers. */
function errorElement(text: string): HTMLElement {
  const [first, ...rest] = text.split('\n');
  const [, place, message = first] = /^(.+?:\d+:\d+): (.*)/.exec(first) ?? [];
  const section = document.createElement('section');
  if (place) section.append(element('code', 'place', place));
  section.append(element('h2', '', message));
  if (rest.length === 0) return section;
  const kindOf = (line: string): string =>
    /^\s*\^$/.test(line) ? 'caret' : line.startsWith('  called from ') ? 'caller' : '';
  const excerpt = section.appendChild(document.createElement('pre'));
  excerpt.append(
    ...rest.map((line) => element('span', kindOf(line), `${line.replace(/^ {2}/, '')}\n`)),
  );
  return section;
}

function showErrors(heading: string, text: string): void {
  const overlay = document.querySelector('dialog')!;
  overlay.querySelector('h1')!.textContent = heading;
  overlay.querySelector('.errors')!.replaceChildren(...text.split(/\n(?=\S)/).map(errorElement));
  overlay.showModal();
}

/** Shows the first failure only: one in a frame listener comes again at every frame. */
function failureReporter(): (thrown: unknown) => Promise<void> {
  let hasFailed = false;
  const { fetch } = window;
  return async (thrown) => {
    if (hasFailed) return;
    hasFailed = true;
    const failure: Failure = { message: String(thrown), stack: (thrown as Error | null)?.stack };
    const text = await fetch(`.${FAILURE_PATH}`, {
      method: 'POST',
      body: JSON.stringify(failure),
    }).then(
      (response) => response.text(),
      () => failure.message,
    );
    showErrors('The program failed', text);
  };
}

/** A hidden page lets go of its connection, since a browser allows only six to one server. */
function reloadOnChange(version: string): void {
  let changes: EventSource | undefined;
  const connect = (): void => {
    changes?.close();
    if (document.hidden) return;
    changes = new EventSource(`.${CHANGES_PATH}?${version}`);
    changes.onmessage = () => (changes!.close(), location.reload());
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}

export async function showProgram(): Promise<void> {
  const { version, options, error }: PageState = JSON.parse(document.body.dataset.state!);
  reloadOnChange(version);
  if (error !== undefined) return showErrors('The program does not compile', error);

  const report = failureReporter();
  addEventListener('error', (event) => report(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => report(event.reason));
  const canvas = document.querySelector('main')!.appendChild(document.createElement('canvas'));
  const url = new URL(`.${PROGRAM_PATH}`, location.href).href;
  const parameters = parametersOf(location.search);
  const { stage, program } = await openProgram(() => import(/* @vite-ignore */ url), {
    ...options,
    canvas,
    parameters,
  });
  canvas.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  stage.run(program);
}
