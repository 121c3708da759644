import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { findDifference } from '../../src/node/compare/difference.js';
import { encodePng } from '../../src/node/render/png.js';
import { htmlReport } from '../../src/node/report/html.js';
import { junitReport } from '../../src/node/report/junit.js';
import { picture } from './support.js';

const MARKUP = `"'></pre></script><img id="injected" src=x>&amp;]]>`;

const [expected, actual] = [300, 301].map((left) =>
  picture(550, 400, (x, y) => (x === left && y === 200 ? 0x3366cc : 0xffffff)),
);
const images = {
  expected: encodePng(expected),
  actual: encodePng(actual),
  difference: encodePng(findDifference(expected, actual).image),
};
const results = [
  { name: 'fine.ts', seconds: 0.25, problems: [], notes: [] },
  {
    name: `${MARKUP}.ts`,
    seconds: 1,
    problems: [
      { reason: MARKUP, images },
      { reason: 'bell \x07', traces: { expected: `same\n${MARKUP}`, actual: 'same\nother' } },
    ],
    notes: [MARKUP],
  },
];

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  [page] = await browser.pages();
  await page.setViewport({ width: 1000, height: 1300 });
  await page.setContent(htmlReport(results));
  await page.waitForFunction(() => document.querySelector('[name=scale]').value);
});
afterAll(() => browser.close());

const texts = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent));

test('names, reasons and traces stay text', async () => {
  expect(await page.$('#injected')).toBeNull();
  expect(await texts('h2')).toEqual([`${MARKUP}.ts`]);
  expect(await texts('.changed td')).toEqual([MARKUP, 'other']);
  expect(await texts('.notes')).toEqual([MARKUP]);
});

test('zooms every pane to the difference, and reads the colours under the mouse', async () => {
  await page.click('[name=find]');
  expect(await texts('[name=scale]')).toEqual(['3200%']);
  const scrolls = await page.$$eval('.pane', (panes) => panes.map((pane) => pane.scrollLeft));
  expect(new Set(scrolls).size).toBe(1);

  const box = await (await page.$('.expected .pane')).boundingBox();
  await page.mouse.move(box.x + box.width / 2 - 16, box.y + box.height / 2);
  expect(await texts('[name=probe]')).toEqual(['(300, 200) Expected #3366cc, Actual #ffffff']);
});

test('the slider goes from all actual to all expected', async () => {
  const shownAfter = async (key) => {
    await page.focus('[name=split]');
    await page.keyboard.press(key);
    const pane = await page.$('.slider .pane');
    const { x, y, width, height } = await pane.boundingBox();
    const showing = (x, y) => document.elementFromPoint(x, y).alt;
    return page.evaluate(showing, x + width / 2, y + height / 2);
  };
  expect(await shownAfter('Home')).toBe('Actual');
  expect(await shownAfter('End')).toBe('Expected');
});

test('the JUnit file is well-formed XML with a case for each program', async () => {
  const cases = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, 'text/xml');
    const suite = root.querySelector('testsuite');
    return {
      wellFormed: !root.querySelector('parsererror'),
      totals: ['tests', 'failures', 'time'].map((name) => suite.getAttribute(name)),
      names: [...suite.children].map((one) => one.getAttribute('name')),
      failure: root.querySelector('failure').textContent,
    };
  }, junitReport(results));
  expect(cases).toEqual({
    wellFormed: true,
    totals: ['2', '1', '1.250'],
    names: ['fine.ts', `${MARKUP}.ts`],
    failure: `${MARKUP}\nbell \ufffd`,
  });
});
