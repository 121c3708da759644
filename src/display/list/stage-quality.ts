/**
 * How many samples of each pixel smooth an edge.
 * @flash flash.display
 */
export class StageQuality {
  static readonly LOW = 'low';
  static readonly MEDIUM = 'medium';
  static readonly HIGH = 'high';
  static readonly BEST = 'best';
  static readonly HIGH_8X8 = '8x8';
  static readonly HIGH_8X8_LINEAR = '8x8linear';
  static readonly HIGH_16X16 = '16x16';
  static readonly HIGH_16X16_LINEAR = '16x16linear';
}
