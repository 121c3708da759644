import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'puppeteer-core';
import { spreadOf } from '../harness/spread.js';
import type { Startup } from '../harness/suite.js';
import { serve, type Site } from './site.js';

const RIVALS = ['twips', 'pixi', 'pixigl'] as const;
const ORANGE = [0xff, 0x66, 0x00, 0xff];

async function timeLoad(launch: () => Promise<Browser>, { url }: Site): Promise<number> {
  const browser = await launch();
  try {
    const tab = await browser.newPage();
    // A browser that is still starting would be timed too.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    await tab.goto(url);
    const { time, centre } = await tab.evaluate(() => firstPicture);
    if (`${centre}` !== `${ORANGE}`) throw new Error(`A first picture is ${centre}, not orange.`);
    return time;
  } finally {
    await browser.close();
  }
}

/**
 * Loads the same small program on Twips and PixiJS by turns. Its size is that of the scripts that
 * the browser fetched. One load is enough for that, and too few for a time.
 */
export async function measureStartup(
  launch: () => Promise<Browser>,
  loads: number,
): Promise<Startup[]> {
  // Users load the built package, whose shaders are smaller than the source's.
  execFileSync(process.execPath, [join(import.meta.dirname, '../../scripts/build.js')], {
    stdio: 'pipe',
  });
  const twips = join(import.meta.dirname, '../../dist/index.js');
  const sites: Site[] = [];
  try {
    for (const engine of RIVALS)
      sites.push(await serve(`startup/${engine}.ts`, { twips, minify: true }));
    const times = sites.map((): number[] => []);
    for (let load = 0; load < loads; load++) {
      for (const [i, site] of sites.entries()) times[i].push(await timeLoad(launch, site));
    }
    return RIVALS.map((engine, i) => ({
      engine,
      gzipBytes: [...sites[i].served.values()].reduce((sum, js) => sum + gzipSync(js).length, 0),
      firstPicture: loads > 1 ? spreadOf(times[i]) : undefined,
    }));
  } finally {
    for (const site of sites) site.close();
  }
}
