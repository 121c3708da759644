import type { Graphics } from 'twips';
import type { PointLike } from 'twips/fit';
import type { SceneGraph } from 'twips/scene';

/** The colour of the marks that tools draw. */
export const ACCENT = 0x2f6df6;
/** How near, in pixels of the screen, the pointer must come to a line or a handle. */
export const REACH = 7;

export interface Pointer {
  /** In the scene's space. */
  at: PointLike;
  onCanvas: PointLike;
  shift: boolean;
  alt: boolean;
  /** Whether Ctrl or Command is down, which reaches into groups. */
  deep: boolean;
}

/** What happens between a press and its release. */
export interface Drag {
  /** `trail` is every position since the last move, in the scene's space. */
  move(pointer: Pointer, trail: PointLike[]): void;
  release(pointer: Pointer): void;
}

export interface Tool {
  readonly cursor: string;
  /** What is being drawn, and is not yet part of the scene. */
  readonly draft?: SceneGraph | null;
  press?(pointer: Pointer): Drag | null;
  /** May return a cursor to show in place of the usual one. */
  hover?(pointer: Pointer): string | undefined;
  doubleClick?(pointer: Pointer): void;
  /** Completes the draft, at the Enter key. */
  finish?(): void;
  /** Forgets whatever is under way. */
  leave?(): void;
  /** Draws marks in the canvas's space. */
  drawOverlay?(graphics: Graphics): void;
}

export function drawPolyline(graphics: Graphics, points: PointLike[]): void {
  points.forEach(({ x, y }, i) => (i === 0 ? graphics.moveTo(x, y) : graphics.lineTo(x, y)));
}

/** `to`, swung about `from` to the nearest multiple of 15 degrees. */
export function alongNearestAngle(from: PointLike, to: PointLike): PointLike {
  const step = Math.PI / 12;
  const angle = step * Math.round(Math.atan2(to.y - from.y, to.x - from.x) / step);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}
