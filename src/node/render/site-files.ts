/** Which file a program gets for an address, in every command. */
import { realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isFile, isWithin } from '../fs/files.js';
import { MOUNT_PATH } from './mounts.js';

export interface SiteFolders {
  /** The program's own folders, each of which is served at the root. */
  folders: string[];
  /** Other folders and files, served by their indices below `MOUNT_PATH`. */
  mounts: string[];
}

/** Refuses a way out of the folder, whether by `..` or by a link, and hidden files such as `.env`. */
function findWithin(folder: string, path: string): string | undefined {
  try {
    const root = realpathSync(folder);
    const found = realpathSync(join(root, decodeURIComponent(path)));
    const isHidden = relative(root, found)
      .split(sep)
      .some((name) => name.startsWith('.'));
    return isWithin(root, found) && !isHidden ? found : undefined;
  } catch {
    return undefined;
  }
}

/** The files and folders that the path of a URL names, in the order in which they count. */
export function findAll({ folders, mounts }: SiteFolders, path: string): string[] {
  const [, index, rest] = new RegExp(`^${MOUNT_PATH}(\\d+)/(.*)`).exec(path) ?? [];
  const mount = mounts[Number(index)];
  const found = mount ? [findWithin(mount, rest)] : folders.map((each) => findWithin(each, path));
  return found.filter((each) => each !== undefined);
}

export function findFile(site: SiteFolders, path: string): string | undefined {
  return findAll(site, path).find(isFile);
}
