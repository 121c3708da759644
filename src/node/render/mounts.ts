/** Folders and files outside a program's own that its settings let it load. */
import { basename } from 'node:path';
import type { Surroundings } from '../page/protocol.js';
import type { Settings } from './settings.js';

/** The URL of each mount is this, its index and a slash. */
export const MOUNT_PATH = '/@mounts/';

/** Gives each path in the settings a URL. `mounts` holds the paths by their indices. */
export function mountSurroundings(settings: Settings): {
  surroundings: Surroundings;
  mounts: string[];
} {
  const mounts: string[] = [];
  const mount = (path: string): string => `${MOUNT_PATH}${mounts.push(path) - 1}/`;
  // The fragment gives the page the file's name, and is not sent to the server.
  const mountFile = (path: string): string =>
    `${mount(path)}#${encodeURIComponent(basename(path))}`;
  const { mapUrls = {}, allowScriptAccess, camera, microphone, chosenFiles } = settings;
  const surroundings = {
    mapUrls: Object.fromEntries(Object.entries(mapUrls).map(([url, path]) => [url, mount(path)])),
    allowScriptAccess,
    standIns: {
      camera: camera && mountFile(camera),
      microphone: microphone && mountFile(microphone),
      chosenFiles: chosenFiles?.map(mountFile),
    },
  };
  return { surroundings, mounts };
}
