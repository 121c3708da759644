import type { Example } from './catalogue.js';
import { play } from './play.js';

/** Twice the width at which they are shown, for dense screens. */
const WIDTH = 220;

/** How long a program gets to load its images, after which its thumbnail is taken again. */
const LOADING_MILLISECONDS = 2000;

async function paint(example: Example, thumbnail: HTMLCanvasElement): Promise<void> {
  const canvas = document.createElement('canvas');
  const stage = await play(example, canvas, WIDTH);
  const copy = (): void => {
    stage.render();
    thumbnail.width = canvas.width;
    thumbnail.height = canvas.height;
    thumbnail.getContext('2d')!.drawImage(canvas, 0, 0);
  };
  setTimeout(() => {
    copy();
    stage.dispose();
  }, LOADING_MILLISECONDS);
  copy();
}

/** Paints each example's first frame when its canvas comes into view, one after another. */
export function paintWhenSeen(thumbnails: Map<Element, Example>): void {
  let queue = Promise.resolve();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      observer.unobserve(target);
      // An example that fails says why when it is opened.
      const canvas = target as HTMLCanvasElement;
      queue = queue.then(() => paint(thumbnails.get(canvas)!, canvas)).catch(() => canvas.remove());
    }
  });
  for (const canvas of thumbnails.keys()) observer.observe(canvas);
}
