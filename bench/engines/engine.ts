import type { SceneName } from '../scenes/catalogue.js';
import { HEIGHT, type Scene, type Texture, WIDTH } from '../scenes/scene.js';

/** Draws a scene as it is now. */
export type Draw = () => void;

export interface Engine {
  /** What holds the picture after a `Draw`. */
  picture(): CanvasImageSource;
  /** Makes whatever lasts from frame to frame. */
  build(scene: Scene): Draw;
  /** Settles when the pixels of the last `Draw` exist. Absent if they do as soon as it returns. */
  finish?(): Promise<unknown> | void;
  /** The engine's own counts for the last frame. */
  stats?(): object;
  close?(): void;
}

interface EngineEntry {
  title: string;
  load(): Promise<{ open(): Promise<Engine> }>;
}

export const ENGINES = {
  twips: { title: 'Twips', load: () => import('./twips.js') },
  pixi: { title: 'PixiJS', load: () => import('./pixi.js') },
  canvaskit: { title: 'CanvasKit', load: () => import('./canvaskit.js') },
  canvas2d: { title: 'Canvas 2D', load: () => import('./canvas2d.js') },
  openfl: { title: 'OpenFL', load: () => import('./openfl.js') },
} satisfies Record<string, EngineEntry>;

export type EngineName = keyof typeof ENGINES;
export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];

/**
 * The feedback loop is written against `BitmapData`, and is the only scene that OpenFL enters. Of
 * the others, only CanvasKit can put a path in perspective.
 */
export function enters(engine: EngineName, scene: SceneName): boolean {
  if (scene === 'cards') return engine === 'twips' || engine === 'canvaskit';
  return engine === 'twips' || (engine === 'openfl') === (scene === 'feedback');
}

export function cannotDraw(scene: Scene): never {
  throw new Error(`This engine has no version of the ${scene.kind} scene.`);
}

/** It stays out of the document: showing it is the compositor's work, the same for any engine. */
export function createCanvas(width = WIDTH, height = HEIGHT): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

export function textureCanvas({ size, pixels }: Texture): HTMLCanvasElement {
  const canvas = createCanvas(size, size);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.putImageData(new ImageData(pixels, size), 0, 0);
  return canvas;
}

/** Calls `make` once for each key. */
export function shared<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}
