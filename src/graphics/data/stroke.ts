import { oneOf } from '../../lang/index.js';
import type { Graphics } from '../graphics.js';
import { CAPS, JOINTS, SCALE_MODES } from '../styles.js';
import { GraphicsSolidFill } from './fills.js';
import {
  type IGraphicsData,
  type IGraphicsFill,
  type IGraphicsStroke,
  PAINT_LINE,
  REPLAY,
} from './item.js';

/**
 * A line style, as data. Without a thickness or a fill it turns the line off. Unlike `lineStyle`,
 * it has no caps by default.
 * @flash flash.display
 */
export class GraphicsStroke implements IGraphicsStroke, IGraphicsData {
  thickness: number;
  pixelHinting: boolean;
  miterLimit: number;
  fill: IGraphicsFill | null;
  #scaleMode = '';
  #caps = '';
  #joints = '';

  constructor(
    thickness: number = NaN,
    pixelHinting: boolean = false,
    scaleMode: string = 'normal',
    caps: string = 'none',
    joints: string = 'round',
    miterLimit: number = 3,
    fill: IGraphicsFill | null = null,
  ) {
    this.thickness = thickness;
    this.pixelHinting = pixelHinting;
    this.scaleMode = scaleMode;
    this.caps = caps;
    this.joints = joints;
    this.miterLimit = miterLimit;
    this.fill = fill;
  }

  /** A `LineScaleMode`. */
  get scaleMode(): string {
    return this.#scaleMode;
  }

  set scaleMode(value: string) {
    this.#scaleMode = oneOf(value, SCALE_MODES, 'scaleMode');
  }

  /** A `CapsStyle`. */
  get caps(): string {
    return this.#caps;
  }

  set caps(value: string) {
    this.#caps = oneOf(value, CAPS, 'caps');
  }

  /** A `JointStyle`. */
  get joints(): string {
    return this.#joints;
  }

  set joints(value: string) {
    this.#joints = oneOf(value, JOINTS, 'joints');
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    const { fill } = this;
    const solid = fill instanceof GraphicsSolidFill ? fill : null;
    graphics.lineStyle(
      solid || fill?.[PAINT_LINE] ? this.thickness : NaN,
      solid?.color,
      solid?.alpha,
      this.pixelHinting,
      this.#scaleMode,
      this.#caps,
      this.#joints,
      this.miterLimit,
    );
    fill?.[PAINT_LINE]?.(graphics);
  }
}
