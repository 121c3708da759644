import type { Stage } from 'twips';
import { byId, copyOnClick, element, prose } from '../site/dom.js';
import { tokensOf } from '../site/highlight.js';
import { type Example, examples, summaryOf } from './catalogue.js';
import { play } from './play.js';

const links = new Map<Example, HTMLAnchorElement>();
let stage: Stage | undefined;
/** Counts the examples opened, so that one which is slow to load cannot replace a later one. */
let opened = 0;

function listExamples(): void {
  examples.forEach((example, index) => {
    const { id, section, picture, title } = example;
    if (section !== examples[index - 1]?.section)
      byId('examples').append(element('h2', {}, section));
    const thumbnail = element('img', { loading: 'lazy', alt: '', src: picture });
    links.set(
      example,
      byId('examples').appendChild(element('a', { href: `#${id}` }, thumbnail, title)),
    );
  });
}

/** Keeps the first error, since later ones usually follow from it. */
function showError(error: unknown): void {
  if (!byId('error').hidden) return;
  byId('error').textContent = error instanceof Error ? error.message : String(error);
  byId('error').hidden = false;
}

function showSource(example: Example, source: string): void {
  document.title = `${example.title} · Twips`;
  byId('title').textContent = example.title;
  byId('file').textContent = example.file;
  byId<HTMLAnchorElement>('edit').href = `playground/#example=${example.id}`;
  const spans = tokensOf(source, example.file.slice(-2)).map(({ text, className }) =>
    element('span', { className }, text),
  );
  byId('code').replaceChildren(...spans);
  byId('code').parentElement!.scrollTo(0, 0);
  byId('summary').replaceChildren(...prose(summaryOf(source)));
}

async function hasWebGpu(): Promise<boolean> {
  return Boolean(await navigator.gpu?.requestAdapter({ featureLevel: 'compatibility' }));
}

async function open(): Promise<void> {
  const example = examples.find(({ id }) => `#${id}` === location.hash) ?? examples[0];
  const turn = ++opened;
  stage?.dispose();
  stage = undefined;
  delete byId('frame').dataset.running;
  byId('error').hidden = true;
  for (const [other, link] of links) link.ariaCurrent = other === example ? 'page' : null;
  links.get(example)!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const still = element('img', { src: example.picture, alt: example.title });
  const canvas = element('canvas', { ariaLabel: example.title });

  try {
    const source = await example.source();
    if (turn !== opened) return;
    showSource(example, source);
    byId('frame').replaceChildren(canvas, still);
    const started = await play(example, canvas);
    if (turn !== opened) return started.dispose();
    stage = started;
    stage.render();
    still.remove();
    byId('still').hidden = true;
    byId('frame').dataset.running = example.id;
    byId('facts').textContent =
      `${stage.stageWidth} × ${stage.stageHeight}, ${stage.frameRate} frames a second`;
  } catch (error) {
    const isFault = await hasWebGpu();
    if (turn !== opened) return;
    canvas.remove();
    byId('facts').textContent = '';
    if (isFault) return showError(error);
    byId('still').replaceChildren(
      element('strong', {}, 'This is a still picture. '),
      (error as Error).message,
    );
    byId('still').hidden = false;
    byId('restart').hidden = true;
  }
}

addEventListener('hashchange', open);
addEventListener('error', (event) => showError(event.error ?? event.message));
byId('restart').addEventListener('click', open);
copyOnClick(byId('copy'), () => byId('code').textContent);

listExamples();
await open();
