/** Runs an example of the manual below its code, as the playground would. One runs at a time. */
import { compiler } from '../playground/compiler/client.js';
import type { Project } from '../playground/project/project.js';
import { PATIENCE, Runner } from '../playground/runner.js';
import { element } from '../site/dom.js';

const picture = element('div', { className: 'picture' });
const output = element('pre', { role: 'status' });
const pane = element('div', { id: 'preview' }, picture, output);
const print = (text: string): void => output.append(`${text}\n`);
const runner = new Runner(picture, {
  onState: (state) => (pane.dataset.state = state),
  onTraces: (traces) => traces.forEach(({ text }) => print(text)),
  onError: ({ message }) => print(message),
  onEndless: () => print('The program took too long, and was stopped.'),
});

export async function preview(snippet: HTMLElement, project: Project): Promise<void> {
  runner.clear();
  output.replaceChildren();
  pane.dataset.state = 'starting';
  snippet.append(pane);
  pane.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  try {
    const build = await compiler((remote) => remote.compile(project));
    if (pane.parentElement === snippet) await runner.start(project, build, PATIENCE);
  } catch (error) {
    pane.dataset.state = 'stopped';
    print((error as Error).message);
  }
}
