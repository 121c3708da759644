/**
 * The measurements of one line of a `TextField`, in pixels.
 * @flash flash.text
 */
export class TextLineMetrics {
  /** Where the first character starts. */
  x: number;
  /** The length of the text. */
  width: number;
  /** Ascent, descent and leading together. */
  height: number;
  /** From the baseline up to the top of the line. */
  ascent: number;
  /** From the baseline down to the bottom of the line. */
  descent: number;
  /** The gap before the next line. */
  leading: number;

  constructor(
    x: number,
    width: number,
    height: number,
    ascent: number,
    descent: number,
    leading: number,
  ) {
    this.x = x;
    this.width = width;
    this.height = height;
    this.ascent = ascent;
    this.descent = descent;
    this.leading = leading;
  }
}
