import { Box } from '../../graphics/index.js';
import type { Surface } from '../surface.js';

/** A rectangle of whole pixels. Its width and height are never negative. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A surface placed on a plane that is transparent everywhere else. */
export interface PlacedSurface extends Surface, Area {
  /** Where its first pixel is in the texture. Only in an atlas is that not (0, 0). */
  readonly u: number;
  readonly v: number;
}

export function placeAt(
  { texture, view, width, height }: Surface,
  x: number,
  y: number,
): PlacedSurface {
  return { texture, view, x, y, width, height, u: 0, v: 0 };
}

export function areaBetween(left: number, top: number, right: number, bottom: number): Area {
  return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

export function boxOf({ x, y, width, height }: Area): Box {
  return new Box().set(x, y, x + width, y + height);
}

export function isEmpty(area: Area): boolean {
  return area.width === 0 || area.height === 0;
}

export function intersection(a: Area, b: Area): Area {
  return areaBetween(
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
    Math.min(a.x + a.width, b.x + b.width),
    Math.min(a.y + a.height, b.y + b.height),
  );
}

export function shifted({ x, y, width, height }: Area, dx: number, dy: number): Area {
  return { x: x + dx, y: y + dy, width, height };
}

export function padded({ x, y, width, height }: Area, dx: number, dy: number): Area {
  return { x: x - dx, y: y - dy, width: width + 2 * dx, height: height + 2 * dy };
}
