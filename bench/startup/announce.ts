declare global {
  /** When the first picture's pixels existed, and the colour at the centre of the circle. */
  var firstPicture: Promise<{ time: number; centre: number[] }>;
}

/** `draw` fills a circle around (100, 100), and settles once the GPU has finished with it. */
export function announce(draw: (canvas: HTMLCanvasElement) => Promise<unknown>): void {
  const canvas = document.createElement('canvas');
  globalThis.firstPicture = draw(canvas).then(() => {
    const time = performance.now();
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(canvas, -100, -100);
    return { time, centre: [...context.getImageData(0, 0, 1, 1).data] };
  });
}
