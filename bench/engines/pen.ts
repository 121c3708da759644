import {
  type ArtworkPath,
  CUBIC_CURVE_TO,
  CURVE_TO,
  LINE_TO,
  MOVE_TO,
  type Outline,
} from '../scenes/scene.js';

/** The path methods that Canvas 2D and PixiJS have in common. */
type Pen = Record<
  'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'bezierCurveTo' | 'closePath',
  (...coordinates: number[]) => unknown
>;

export function traceOutline(pen: Pen, outline: Outline): void {
  pen.moveTo(outline[0], outline[1]);
  for (let i = 2; i < outline.length; i += 4) {
    pen.quadraticCurveTo(outline[i], outline[i + 1], outline[i + 2], outline[i + 3]);
  }
  pen.closePath();
}

export function tracePolyline(pen: Pen, points: Float64Array): void {
  pen.moveTo(points[0], points[1]);
  for (let i = 2; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
}

export function traceArtwork(pen: Pen, { commands, data }: ArtworkPath): void {
  let at = 0;
  const take = (count: number): number[] => data.slice(at, (at += count));
  for (const command of commands) {
    if (command === MOVE_TO) pen.moveTo(...take(2));
    else if (command === LINE_TO) pen.lineTo(...take(2));
    else if (command === CURVE_TO) pen.quadraticCurveTo(...take(4));
    else if (command === CUBIC_CURVE_TO) pen.bezierCurveTo(...take(6));
  }
}
