import { Point } from '../../geom/index.js';
import { nonNull, oneOf, warnOnce, type Vector, type Untyped } from '../../lang/index.js';
import { currentRealm } from '../events/realm.js';
import { devices, matches } from './devices.js';

/**
 * The values of `Mouse.cursor`.
 * @flash flash.ui
 */
export class MouseCursor {
  static readonly ARROW = 'arrow';
  static readonly AUTO = 'auto';
  static readonly BUTTON = 'button';
  static readonly HAND = 'hand';
  static readonly IBEAM = 'ibeam';
}

/**
 * A picture for `Mouse.registerCursor`.
 * @flash flash.ui
 */
export class MouseCursorData {
  /** Its frames, as `BitmapData`s of at most 32×32 pixels. Only the first is shown. */
  data: Vector<Untyped> | null = null;
  /** Accepted and unused. */
  frameRate: number = 0;
  /** The pixel that points. */
  hotSpot: Point = new Point();
}

const BUILT_IN = { arrow: 'default', auto: '', button: 'pointer', hand: 'grab', ibeam: 'text' };

/** CSS cursors by their registered names. */
const registered = new Map<string, string>();
let chosen: string = 'auto';

function choose(name: string): void {
  const cursors: Record<string, string> = { ...BUILT_IN, ...Object.fromEntries(registered) };
  chosen = oneOf(name, Object.keys(cursors), 'cursor');
  devices.cursor = cursors[chosen];
}

/** A program's choice of cursor ends with its stage. */
function restore(): void {
  choose(MouseCursor.AUTO);
  devices.cursorHidden = false;
}

function cssCursorOf({ data, hotSpot }: MouseCursorData): string {
  const [bitmap, ...more] = nonNull(data, 'data');
  if (more.length > 0) warnOnce('An animated cursor shows its first frame only.');
  const { width, height } = nonNull(bitmap, 'data');
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  bitmap.getVector(bitmap.rect).forEach((argb: number, index: number) => {
    pixels.setUint32(4 * index, (argb << 8) | (argb >>> 24));
  });
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return `url(${canvas.toDataURL()}) ${hotSpot.x | 0} ${hotSpot.y | 0}, auto`;
}

/**
 * The look of the pointer over every stage.
 * @flash flash.ui
 */
export class Mouse {
  /** One of `MouseCursor`, or a registered name. */
  static get cursor(): string {
    return chosen;
  }
  static set cursor(value: string) {
    choose(nonNull(value, 'cursor'));
    currentRealm()?.cleanups.add(restore);
  }

  /** Whether there is a pointer that hovers. */
  static get supportsCursor(): boolean {
    return !matches('(any-hover: none)');
  }

  /** Whether `registerCursor` has any effect. */
  static get supportsNativeCursor(): boolean {
    return Mouse.supportsCursor;
  }

  /** Hides the pointer. */
  static hide(): void {
    devices.cursorHidden = true;
    currentRealm()?.cleanups.add(restore);
  }

  /** Shows it again. */
  static show(): void {
    devices.cursorHidden = false;
  }

  /** Makes a picture available to `cursor` under a name. */
  static registerCursor(name: string, cursor: MouseCursorData): void {
    registered.set(nonNull(name, 'name'), cssCursorOf(nonNull(cursor, 'cursor')));
    choose(chosen);
  }

  /** Forgets a registered cursor. */
  static unregisterCursor(name: string): void {
    if (registered.delete(name) && chosen === name) choose(MouseCursor.AUTO);
  }
}
