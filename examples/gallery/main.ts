import type { Stage } from 'twips';
import { type Example, examples, summaryOf } from './catalogue.js';
import { highlighted } from './highlight.js';
import { play } from './play.js';
import { paintWhenSeen } from './thumbnails.js';

const part = (id: string): HTMLElement => document.getElementById(id)!;

function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), properties);
}

const links = new Map<Example, HTMLAnchorElement>();
const thumbnails = new Map<Element, Example>();
let stage: Stage | undefined;
/** Counts the examples opened, so that one which is slow to load cannot replace a later one. */
let opened = 0;

function listExamples(): void {
  examples.forEach((example, index) => {
    if (example.section !== examples[index - 1]?.section) {
      part('examples').append(element('h2', { textContent: example.section }));
    }
    const link = part('examples').appendChild(element('a', { href: `#${example.id}` }));
    thumbnails.set(link.appendChild(element('canvas')), example);
    link.append(example.title);
    links.set(example, link);
  });
}

/** Keeps the first error, since later ones usually follow from it. */
function showError(error: unknown): void {
  if (!part('error').hidden) return;
  part('error').textContent = error instanceof Error ? error.message : String(error);
  part('error').hidden = false;
}

function showSource(example: Example, source: string): void {
  document.title = `${example.title} · Twips`;
  part('title').textContent = example.title;
  part('file').textContent = example.file;
  part('copy').textContent = 'Copy';
  part('code').replaceChildren(highlighted(source));
  part('code').parentElement!.scrollTo(0, 0);
  const pieces = summaryOf(source).split('`');
  part('summary').replaceChildren(
    ...pieces.map((text, i) => (i % 2 ? element('code', { textContent: text }) : text)),
  );
}

async function open(): Promise<void> {
  const example = examples.find(({ id }) => `#${id}` === location.hash) ?? examples[0];
  const turn = ++opened;
  stage?.dispose();
  stage = undefined;
  delete part('frame').dataset.running;
  part('error').hidden = true;
  for (const [other, link] of links) link.ariaCurrent = other === example ? 'page' : null;
  links.get(example)!.scrollIntoView({ block: 'nearest', inline: 'nearest' });

  try {
    const source = await example.source();
    if (turn !== opened) return;
    showSource(example, source);
    const canvas = element('canvas', { ariaLabel: example.title });
    part('frame').replaceChildren(canvas);
    const started = await play(example, canvas);
    if (turn !== opened) return started.dispose();
    stage = started;
    part('frame').dataset.running = example.id;
    part('facts').textContent =
      `${stage.stageWidth} × ${stage.stageHeight}, ${stage.frameRate} frames a second`;
  } catch (error) {
    if (turn !== opened) return;
    part('frame').replaceChildren();
    part('facts').textContent = '';
    showError(error);
  }
}

addEventListener('hashchange', open);
addEventListener('error', (event) => showError(event.error ?? event.message));
part('restart').addEventListener('click', open);
part('copy').addEventListener('click', () => {
  navigator.clipboard
    .writeText(part('code').textContent)
    .then(() => (part('copy').textContent = 'Copied'), showError);
});

listExamples();
await open();
paintWhenSeen(thumbnails);
