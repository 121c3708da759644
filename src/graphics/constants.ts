import type { int } from '../lang/index.js';

/**
 * How the ends of a line are drawn.
 * @flash flash.display
 */
export class CapsStyle {
  static readonly NONE = 'none';
  static readonly ROUND = 'round';
  static readonly SQUARE = 'square';
}

/**
 * How the corners of a line are drawn.
 * @flash flash.display
 */
export class JointStyle {
  static readonly BEVEL = 'bevel';
  static readonly MITER = 'miter';
  static readonly ROUND = 'round';
}

/**
 * Which scaling of an object changes the width of its lines.
 * @flash flash.display
 */
export class LineScaleMode {
  static readonly HORIZONTAL = 'horizontal';
  static readonly NONE = 'none';
  static readonly NORMAL = 'normal';
  static readonly VERTICAL = 'vertical';
}

/**
 * The shape of a gradient.
 * @flash flash.display
 */
export class GradientType {
  static readonly LINEAR = 'linear';
  static readonly RADIAL = 'radial';
}

/**
 * What a gradient does beyond its ends.
 * @flash flash.display
 */
export class SpreadMethod {
  static readonly PAD = 'pad';
  static readonly REFLECT = 'reflect';
  static readonly REPEAT = 'repeat';
}

/**
 * The colour space in which a gradient mixes its stops.
 * @flash flash.display
 */
export class InterpolationMethod {
  static readonly LINEAR_RGB = 'linearRGB';
  static readonly RGB = 'rgb';
}

/**
 * The commands of `drawPath`. A wide one takes two pairs of numbers and ignores the first.
 * @flash flash.display
 */
export class GraphicsPathCommand {
  static readonly NO_OP: int = 0;
  static readonly MOVE_TO: int = 1;
  static readonly LINE_TO: int = 2;
  static readonly CURVE_TO: int = 3;
  static readonly WIDE_MOVE_TO: int = 4;
  static readonly WIDE_LINE_TO: int = 5;
  static readonly CUBIC_CURVE_TO: int = 6;
}

/**
 * The rule that decides which parts of a path that crosses itself are inside.
 * @flash flash.display
 */
export class GraphicsPathWinding {
  static readonly EVEN_ODD = 'evenOdd';
  static readonly NON_ZERO = 'nonZero';
}

/**
 * Which triangles `drawTriangles` leaves out. `POSITIVE` drops those that run clockwise.
 * @flash flash.display
 */
export class TriangleCulling {
  static readonly NEGATIVE = 'negative';
  static readonly NONE = 'none';
  static readonly POSITIVE = 'positive';
}
