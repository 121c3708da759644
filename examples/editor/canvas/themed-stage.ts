import { createStage, type Stage } from 'twips';

/** The present value of one of an element's colour properties, as 0xRRGGBB. */
export function colorOf(target: Element, property: 'color' | 'backgroundColor'): number {
  const channels = getComputedStyle(target)[property].match(/\d+/g)!.slice(0, 3);
  return channels.reduce((color, channel) => (color << 8) | Number(channel), 0);
}

/**
 * A stage that draws only when asked, and has the size and background that CSS gives its canvas.
 * `onChange` is called when either changes, as when the system turns dark.
 */
export async function createThemedStage(
  canvas: HTMLCanvasElement,
  onChange: () => void,
): Promise<Stage> {
  const backgroundColor = colorOf(canvas, 'backgroundColor');
  const stage = await createStage({ canvas, backgroundColor, autoStart: false });
  const update = (): void => {
    if (canvas.clientWidth === 0) return;
    stage.color = colorOf(canvas, 'backgroundColor');
    stage.render();
    onChange();
  };
  new ResizeObserver(update).observe(canvas);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', update);
  return stage;
}
