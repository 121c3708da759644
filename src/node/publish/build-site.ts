/** Makes the files of a static site that plays one program. */
import { readFileSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { isWithin, shown } from '../fs/files.js';
import { compile, withLanguageOf } from '../render/compile.js';
import { buildLibrary } from '../render/library.js';
import { MOUNT_PATH } from '../render/mounts.js';
import { encodePng } from '../render/png.js';
import { programName } from '../render/program-kind.js';
import { createRenderer, type Picture, type RendererOptions } from '../render/renderer.js';
import { type Settings, settingsOf } from '../render/settings.js';
import { ProgramError } from '../render/program-error.js';
import { findFile } from '../render/site-files.js';
import { Assets } from './assets.js';
import { siteScripts } from './bundle.js';
import { builtPage } from './pages.js';
import { type Staging, stagingOf, withMountsAt } from './staging.js';

export const INDEX = 'index.html';
const STILL = 'program.png';
/** Many programs draw nothing until their frames begin. This is a second of them. */
const STILL_FRAMES = 24;

export interface SiteOptions extends RendererOptions {
  settings: Settings;
  /** More files and folders to take along. */
  include?: string[];
  title?: string;
}

export interface Site {
  /** By their paths in the site, with the page first. */
  files: Map<string, string | Uint8Array>;
  /** The user's files that went into it. */
  inputs: string[];
  warnings: string[];
}

/** Runs the program, for its picture and to see what it loads. A site can do without both. */
async function rehearse(
  file: string,
  options: SiteOptions,
  assets: Assets,
  warnings: Set<string>,
): Promise<Picture | undefined> {
  const renderer = createRenderer({ ...options, onRequest: (path) => assets.add(path) });
  const { frames } = settingsOf(file, options.settings);
  try {
    for (const count of frames === undefined ? [STILL_FRAMES, undefined] : [frames]) {
      try {
        const { pictures, messages } = await renderer.render(file, {
          ...options.settings,
          frames: count,
        });
        for (const message of messages) warnings.add(message);
        return pictures.at(-1);
      } catch (error) {
        const isProgram = error instanceof ProgramError;
        for (const message of isProgram ? error.messages : []) warnings.add(message);
        warnings.add(`The trial run failed. ${(error as Error).message}`);
        if (!isProgram) break;
      }
    }
    warnings.add('The page has no picture to show where there is no WebGPU.');
    return undefined;
  } finally {
    await renderer.close();
  }
}

function include(path: string, { folders, mounts }: Staging, assets: Assets): void {
  const roots = [
    ...mounts.map((mount, i) => [mount, `${MOUNT_PATH}${i}/`]),
    ...folders.map((folder) => [folder, '/']),
  ];
  const [root, url] = roots.find(([folder]) => isWithin(folder, resolve(path))) ?? [];
  const names = root ? relative(root, resolve(path)).split(sep).map(encodeURIComponent) : [];
  if (root && assets.addTree(url + names.join('/'))) return;
  throw new Error(`--include ${path}: There is no such file in the program's folders.`);
}

/** Mounts become `mapped/0/` and so on. One that is a single file keeps its name. */
function placeInSite(path: string, staging: Staging): string {
  if (!path.startsWith(MOUNT_PATH)) return path.slice(1);
  const file = path.endsWith('/') && findFile(staging, path);
  return `mapped/${path.slice(MOUNT_PATH.length)}${file ? encodeURIComponent(basename(file)) : ''}`;
}

export async function buildSite(file: string, options: SiteOptions): Promise<Site> {
  const settings = settingsOf(file, options.settings);
  const staging = stagingOf(file, settings, options.sourcePaths);
  const compileOptions = withLanguageOf(options, settings);
  const program = await compile(file, await buildLibrary(), compileOptions, options.timeout);
  const warnings = new Set(program.warnings);
  const assets = new Assets(staging);
  for (const path of options.include ?? []) include(path, staging, assets);
  assets.addNamedIn(new TextDecoder().decode(program.code));
  const picture = await rehearse(file, options, assets, warnings);

  const { scale = 1 } = settings;
  const still = picture && {
    src: STILL,
    width: Math.round(picture.width / scale),
    height: Math.round(picture.height / scale),
  };
  const stageOptions = withMountsAt(staging, (path) => placeInSite(path, staging));
  const files: Site['files'] = new Map([
    [INDEX, builtPage(options.title ?? programName(file), still)],
  ]);
  for (const script of await siteScripts(file, compileOptions, stageOptions, still))
    files.set(...script);
  if (picture) files.set(STILL, encodePng(picture));

  const ours = new Set([...files.keys()].map((name) => name.toLowerCase()));
  for (const [path, source] of assets.files) {
    const name = decodeURIComponent(placeInSite(path, staging));
    if (ours.has(name.toLowerCase())) {
      warnings.add(`${shown(source)} is left out, since the site needs the name ${name} itself.`);
    } else files.set(name, readFileSync(source));
  }
  const inputs = [...program.inputs, ...assets.files.values()];
  return { files, inputs, warnings: [...assets.warnings, ...warnings] };
}
