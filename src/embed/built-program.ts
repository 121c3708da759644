import type { Stage } from '../display/index.js';
import type { OpenOptions } from './open-program.js';
import type { Size } from './settings.js';

/** The module in a built site that holds its program. */
export const PROGRAM_FILE = 'program.js';

/**
 * What that module exports. It is a stored format: a site holds its own engine, and must play in
 * every later `<twips-player>`. Addresses start from the site's folder.
 */
export interface BuiltProgram {
  startProgram(options: OpenOptions): Promise<Stage>;
  /** A picture of the program, with the size of its stage. */
  still?: Size & { src: string };
}
