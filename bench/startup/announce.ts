declare global {
  /** When the first picture's pixels existed, and the colour at the centre of the circle. */
  var firstPicture: Promise<{ time: number; centre: number[] }>;
}

/** `draw` fills a circle around (100, 100), and gives the device that it drew with. */
export function announce(draw: (canvas: HTMLCanvasElement) => Promise<GPUDevice>): void {
  const canvas = document.createElement('canvas');
  globalThis.firstPicture = draw(canvas).then(async (device) => {
    await device.queue.onSubmittedWorkDone();
    const time = performance.now();
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(canvas, -100, -100);
    return { time, centre: [...context.getImageData(0, 0, 1, 1).data] };
  });
}
