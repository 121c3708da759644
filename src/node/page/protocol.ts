/** What passes between Node and the page that runs programs. */
import type { StageSettings } from '../../embed/settings.js';
import type { StandIns } from '../../platform/embedding.js';

/** The page's origin is the same in every run, so a URL that a program shows never changes. */
export const ORIGIN = 'http://twips.localhost';

/** Where the server keeps the compiled program. */
export const PROGRAM_PATH = '/@program.js';

/** What a run sets, over the program's own settings. */
export interface StageOverrides extends StageSettings {
  /** Pixels of the picture to a pixel of the stage; 1 by default. */
  scale?: number;
}

/** What a program finds outside its stage. */
export interface Surroundings {
  mapUrls: Record<string, string>;
  allowScriptAccess?: boolean;
  standIns: StandIns;
}

export interface FontFile {
  family: string;
  url: string;
  descriptors: FontFaceDescriptors;
}

export interface Failure {
  message: string;
  stack?: string;
}

export interface Outcome {
  traces: string[];
  messages: string[];
  failure?: Failure;
}
