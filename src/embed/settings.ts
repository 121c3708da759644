export interface Size {
  width: number;
  height: number;
}

/** What a program's module may export as `settings`. */
export interface StageSettings {
  /** In pixels; 550 by default. */
  width?: number;
  /** In pixels; 400 by default. */
  height?: number;
  /** As `0xRRGGBB`; white by default. */
  backgroundColor?: number;
  /** From 0, which is transparent, to 1, the default. */
  backgroundAlpha?: number;
  /** Frames in a second; 24 by default. */
  frameRate?: number;
}

/** That of a new document in Flash. */
export const DEFAULT_SIZE: Size = { width: 550, height: 400 };

/** What a program reads from `loaderInfo.parameters`, given a query string. */
export function parametersOf(query: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(query));
}
