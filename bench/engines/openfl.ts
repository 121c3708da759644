import scriptUrl from 'openfl/dist/openfl.min.js?url';
import { bitmapLoop, type Flash } from './bitmap-loops.js';
import { cannotDraw, type Engine } from './engine.js';

/** The global that OpenFL's script defines. */
declare const openfl: Record<'display' | 'filters' | 'geom', Flash>;

/** OpenFL reads its canvases several times a frame, which is quickest if they are on the CPU. */
function keepCanvasesOnCpu(): void {
  const getContext: (kind: string, options: object) => unknown =
    HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (
    this: HTMLCanvasElement,
    kind: string,
    options?: object,
  ) {
    return getContext.call(this, kind, { ...options, willReadFrequently: true });
  } as HTMLCanvasElement['getContext'];
}

/** OpenFL keeps a bitmap in a canvas, and is spared the copy of that canvas to a stage. */
export async function open(): Promise<Engine> {
  keepCanvasesOnCpu();
  await new Promise((onload, fail) => {
    const onerror = (): void => fail(new Error('OpenFL did not load.'));
    document.head.append(
      Object.assign(document.createElement('script'), { src: scriptUrl, onload, onerror }),
    );
  });
  let canvas: HTMLCanvasElement;
  return {
    picture: () => canvas,
    build(scene) {
      if (scene.kind !== 'feedback' && scene.kind !== 'stamps') cannotDraw(scene);
      const flash = { ...openfl.display, ...openfl.filters, ...openfl.geom };
      const { bitmap, draw } = bitmapLoop(flash, scene);
      return () => {
        draw();
        canvas = (bitmap as unknown as { image: { src: HTMLCanvasElement } }).image.src;
      };
    },
    finish: () => void canvas.getContext('2d')!.getImageData(0, 0, 1, 1),
  };
}
