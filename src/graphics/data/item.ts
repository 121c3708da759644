import type { Graphics } from '../graphics.js';

/** The key of the method by which an item of `drawGraphicsData` makes its calls. */
export const REPLAY: unique symbol = Symbol();

/** The key of the method by which a fill becomes the paint of the line style. */
export const PAINT_LINE: unique symbol = Symbol();

/**
 * An item of `drawGraphicsData`: a fill, a stroke or a path.
 * @flash flash.display
 */
export interface IGraphicsData {
  /** @internal */
  [REPLAY](graphics: Graphics): void;
}

/**
 * A fill for `drawGraphicsData`, or the paint of a `GraphicsStroke`.
 * @flash flash.display
 */
export interface IGraphicsFill extends IGraphicsData {
  /** @internal Absent where the fill is a plain colour or none. */
  [PAINT_LINE]?(graphics: Graphics): void;
}

/**
 * A path for `drawGraphicsData`.
 * @flash flash.display
 */
export type IGraphicsPath = IGraphicsData;

/**
 * A line style for `drawGraphicsData`.
 * @flash flash.display
 */
export type IGraphicsStroke = IGraphicsData;
