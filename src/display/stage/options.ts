import type { uint } from '../../lang/index.js';

/** What `createStage` takes. */
export interface StageOptions {
  /** Where to draw. An `OffscreenCanvas` gets no input. */
  canvas: HTMLCanvasElement | OffscreenCanvas;
  /** The size in CSS pixels, unless the page's CSS scales it. By default it follows the canvas. */
  width?: number;
  height?: number;
  /** 0xRRGGBB; white by default. */
  backgroundColor?: uint;
  /** From 0, which lets the page show through, to 1, the default. */
  backgroundAlpha?: number;
  /** Frames a second; 24 by default, as in Flash. */
  frameRate?: number;
  /** Device pixels to a CSS pixel; the screen's by default. */
  pixelRatio?: number;
  /** With false, nothing happens until you call `tick` or `render`. */
  autoStart?: boolean;
  /** A device of your own. The stage never destroys it, and does not replace it if it is lost. */
  device?: GPUDevice;
  /** Whether Tab goes on to the page after the last stop, the default, or round to the first. */
  seamlessTabbing?: boolean;
  /** What the program reads from `loaderInfo.parameters`. */
  parameters?: Record<string, string>;
  /**
   * For files that have moved: from the start of an old address to the address of the folder that
   * holds them now, as in `{ 'http://example.com/images/': 'assets/' }`.
   */
  mapUrls?: Record<string, string>;
  /** Whether `ExternalInterface` may call the page's functions; false by default. */
  allowScriptAccess?: boolean;
}
