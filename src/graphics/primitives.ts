// As in Flash, a shape's arguments are truncated to twips, and the points found from them rounded.

import { QUADRATIC } from './drawing.js';
import { type Recorder, setNextPoint } from './recorder.js';
import { nearestTwip, toTwips, twipCount } from './twips.js';

/** Flash draws a quarter turn as two quadratics, which meet at 45 degrees. */
const CONTROL = Math.tan(Math.PI / 8);
const MIDDLE = Math.SQRT1_2;

export function traceRect(
  recorder: Recorder,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  if (twipCount(width) === 0 && twipCount(height) === 0) return;
  // Position and size are truncated before they are added.
  recorder.rect(toTwips(x), toTwips(y), toTwips(width), toTwips(height));
}

export function traceCircle(recorder: Recorder, x: number, y: number, radius: number): void {
  traceAround(recorder, toTwips(x), toTwips(y), toTwips(radius), toTwips(radius));
}

export function traceEllipse(
  recorder: Recorder,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const radiusX = toTwips(width) / 2;
  const radiusY = toTwips(height) / 2;
  traceAround(recorder, toTwips(x) + radiusX, toTwips(y) + radiusY, radiusX, radiusY);
}

function traceAround(
  recorder: Recorder,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
): void {
  recorder.moveTo(nearestTwip(x + radiusX), nearestTwip(y));
  traceQuarter(recorder, x, y, radiusX, 0, 0, radiusY);
  traceQuarter(recorder, x, y, 0, radiusY, -radiusX, 0);
  traceQuarter(recorder, x, y, -radiusX, 0, 0, -radiusY);
  traceQuarter(recorder, x, y, 0, -radiusY, radiusX, 0);
}

/** The radii of a rectangle's corners along one axis, in the order that they are drawn. */
export type Radii = [bottomRight: number, bottomLeft: number, topLeft: number, topRight: number];

export function traceRoundRect(
  recorder: Recorder,
  x: number,
  y: number,
  width: number,
  height: number,
  radiiX: Radii,
  radiiY: Radii,
): void {
  x = toTwips(x);
  y = toTwips(y);
  width = toTwips(width);
  height = toTwips(height);
  const left = Math.min(x, x + width);
  const top = Math.min(y, y + height);
  const right = Math.max(x, x + width);
  const bottom = Math.max(y, y + height);
  const rx = radiiX.map((radius) => cappedRadius(radius, width));
  const ry = radiiY.map((radius) => cappedRadius(radius, height));

  const corner = (cx: number, cy: number, ux: number, uy: number, vx: number, vy: number): void => {
    recorder.lineTo(nearestTwip(cx + ux), nearestTwip(cy + uy));
    if (ux || uy || vx || vy) traceQuarter(recorder, cx, cy, ux, uy, vx, vy);
  };
  const startX = nearestTwip(right);
  const startY = nearestTwip(bottom - ry[0]);
  recorder.moveTo(startX, startY);
  if (rx[0] || ry[0]) traceQuarter(recorder, right - rx[0], bottom - ry[0], rx[0], 0, 0, ry[0]);
  corner(left + rx[1], bottom - ry[1], 0, ry[1], -rx[1], 0);
  corner(left + rx[2], top + ry[2], -rx[2], 0, 0, -ry[2]);
  corner(right - rx[3], top + ry[3], 0, -ry[3], rx[3], 0);
  recorder.lineTo(startX, startY);
}

function cappedRadius(radius: number, side: number): number {
  return Math.min(Math.abs(toTwips(radius)), Math.abs(side) / 2);
}

function setRoundedPoint(index: number, x: number, y: number): void {
  setNextPoint(index, nearestTwip(x), nearestTwip(y));
}

/** A quarter of the ellipse around (x, y), from the end of radius u to the end of radius v. */
function traceQuarter(
  recorder: Recorder,
  x: number,
  y: number,
  ux: number,
  uy: number,
  vx: number,
  vy: number,
): void {
  setRoundedPoint(0, x + ux + vx * CONTROL, y + uy + vy * CONTROL);
  setRoundedPoint(1, x + (ux + vx) * MIDDLE, y + (uy + vy) * MIDDLE);
  recorder.step(QUADRATIC, false);
  setRoundedPoint(0, x + vx + ux * CONTROL, y + vy + uy * CONTROL);
  setRoundedPoint(1, x + vx, y + vy);
  recorder.step(QUADRATIC, false);
}
