/** Something in an SVG file that the scene lacks, or holds in another form. */
export interface SvgNote {
  /** `converted` draws the same picture; the other two do not. */
  kind: 'omitted' | 'approximated' | 'converted';
  /** A sentence for the user. */
  message: string;
  /** The line of the first element that it applies to, from 1. */
  line: number;
  /** How many elements it applies to. */
  count: number;
}
