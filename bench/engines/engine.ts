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
  open(): Promise<Engine>;
}

export const ENGINES = {
  twips: { title: 'Twips', open: async () => (await import('./twips.js')).open() },
  /** A driver gives it a page in which `twips` is another build. */
  other: { title: 'Other build', open: async () => (await import('./twips.js')).open() },
  pixi: { title: 'PixiJS, WebGPU', open: async () => (await import('./pixi.js')).open('webgpu') },
  pixigl: { title: 'PixiJS, WebGL', open: async () => (await import('./pixi.js')).open('webgl') },
  canvaskit: { title: 'CanvasKit', open: async () => (await import('./canvaskit.js')).open() },
  canvas2d: { title: 'Canvas 2D', open: async () => (await import('./canvas2d.js')).open() },
  openfl: { title: 'OpenFL', open: async () => (await import('./openfl.js')).open() },
} satisfies Record<string, EngineEntry>;

export type EngineName = keyof typeof ENGINES;
export const ENGINE_NAMES = (Object.keys(ENGINES) as EngineName[]).filter(
  (name) => name !== 'other',
);

/**
 * OpenFL enters just the scenes that are written against `BitmapData`. Of the others, only
 * CanvasKit can put a path in perspective.
 */
export function enters(engine: EngineName, scene: SceneName): boolean {
  if (engine === 'twips' || engine === 'other') return true;
  if (scene === 'cards') return engine === 'canvaskit';
  return (engine === 'openfl') === (scene === 'feedback' || scene === 'stamps');
}

/** In browsers `gl.finish` does not wait, and reading a pixel does. */
export function finishWebGl(gl: WebGL2RenderingContext): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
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
