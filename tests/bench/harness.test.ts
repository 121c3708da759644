import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { difference, differenceFromMost, MAX_DIFFERENCE } from '../../bench/harness/likeness.js';
import { spreadOf } from '../../bench/harness/spread.js';
import { Suite } from '../../bench/harness/suite.js';
import { BrowserDriver } from '../../bench/node/browser-driver.js';
import { serve } from '../../bench/node/site.js';
import { goalsOf, missesFloor } from '../../bench/report/goals.js';
import { toMarkdown } from '../../bench/report/markdown.js';
import { lion } from '../../bench/scenes/lion.js';
import { launchBrowser } from '../../src/node/browser/launch.js';

test('a spread is the median and the quartiles', () => {
  expect(spreadOf([100, 2, 30, 1, 4])).toEqual({ median: 4, low: 2, high: 30 });
  expect(spreadOf([3, 1]).median).toBe(2);
});

test('the odd picture out is the one that differs, and blank ones match nothing', () => {
  const [red, blue, white] = [
    [200, 0, 0],
    [0, 0, 200],
    [255, 255, 255],
  ];
  expect(differenceFromMost(red, [red, blue])).toBe(0);
  expect(differenceFromMost(blue, [red, red])).toBe(1);
  expect(difference(white, white)).toBe(1);
});

test('the artwork has 138 paths and about 2,500 commands', () => {
  expect(lion()).toHaveLength(138);
  expect(lion().flatMap(({ commands }) => commands).length / 2500).toBeCloseTo(1, 1);
});

describe('in a browser', () => {
  let browser, site, driver;
  beforeAll(async () => {
    [browser, site] = await Promise.all([
      launchBrowser({ product: 'chrome' }),
      serve('harness/entry.ts'),
    ]);
    driver = new BrowserDriver(browser, site.url, { garbage: true });
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  test('engines agree on a scene, and one that leaves out a tenth of it loses its time', async () => {
    const careless = {
      run: (plan) => driver.run(plan.engine === 'pixi' ? { ...plan, count: 36 } : plan),
    };
    const suite = new Suite(careless, { frames: 1 });
    const race = await suite.race('sprites', ['twips', 'pixi', 'canvas2d'], 40);
    const [twips, pixi, canvas2d] = race.entrants;
    expect([twips.fault, canvas2d.fault]).toEqual([undefined, undefined]);
    expect(pixi.difference).toBeGreaterThan(MAX_DIFFERENCE);
    expect(pixi.difference).toBeLessThan(0.2);

    // The probes see the device: its picture alone is this large, and a frame is submitted.
    expect(twips.timing.gpuBytes).toBeGreaterThanOrEqual(1280 * 720 * 4);
    expect(twips.timing.calls.queued).toBeGreaterThan(0);
    expect(twips.garbageBytes).toBeGreaterThan(0);

    const results = { machine: await driver.machine(), races: [race] };
    const againstPixi = goalsOf(results).filter(({ measure }) => measure.includes('PixiJS'));
    expect(againstPixi.map(missesFloor)).toEqual([true, true]);
    expect(toMarkdown(results)).toMatch(/against PixiJS: sprites +\| no valid trial/);
  });
});
