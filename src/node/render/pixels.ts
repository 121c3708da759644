/** An image, row by row from the top, with four bytes a pixel: red, green, blue and alpha. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Whether every pixel is the same. */
export function isBlank({ data }: Pixels): boolean {
  return Buffer.compare(data.subarray(4), data.subarray(0, -4)) === 0;
}
