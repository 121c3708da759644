import { dirname, resolve } from 'node:path';
import type { StageOptions } from '../../display/index.js';
import { mountSurroundings } from '../render/mounts.js';
import { type Settings, stageSettings } from '../render/settings.js';
import type { SiteFolders } from '../render/site-files.js';

/** How a program is put on a page that a person looks at, with no stand-ins for their devices. */
export interface Staging extends SiteFolders {
  /** Each of `mapUrls` leads to a mount. */
  options: Omit<StageOptions, 'canvas'> & { mapUrls: Record<string, string> };
}

export function stagingOf(file: string, settings: Settings, sourcePaths: string[] = []): Staging {
  const { surroundings, mounts } = mountSurroundings({ mapUrls: settings.mapUrls });
  return {
    folders: [dirname(file), ...sourcePaths.map((path) => resolve(path))],
    mounts,
    options: {
      ...stageSettings(settings),
      mapUrls: surroundings.mapUrls,
      allowScriptAccess: settings.allowScriptAccess,
    },
  };
}

/** The options, for a page on which the mounts have other addresses. */
export function withMountsAt(
  { options }: Staging,
  move: (path: string) => string,
): Staging['options'] {
  const moved = Object.entries(options.mapUrls).map(([prefix, path]) => [prefix, move(path)]);
  return { ...options, mapUrls: Object.fromEntries(moved) };
}
