import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { addDrawn } from '../../examples/editor/model/arrange.js';
import { Autosave, unreadableAutosaves } from '../../examples/editor/model/autosave.js';
import { blankScene } from '../../examples/editor/model/editor.js';
import { Keeper } from '../../examples/editor/model/keeper.js';
import { openScene, StrokeLayer } from '../../src/scene/index.js';

const KEY = 'twips.editor.autosave';

/** One browser's stores, which can be made full, and the storage events that its tabs are yet to hear. */
let browser;
beforeEach(() => {
  const items = {};
  browser = {
    items,
    shelved: new Map(),
    isFull: false,
    isShelfFull: false,
    listeners: [],
    events: [],
  };
  const methods = {
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, value) {
      if (browser.isFull) throw new Error('full');
      browser.events.push({ key, oldValue: items[key] ?? null });
      items[key] = value;
    },
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
  vi.stubGlobal('addEventListener', (_, listener) => browser.listeners.push(listener));
  // The real digest takes a time of its own, which the tests could not wait for.
  vi.spyOn(crypto.subtle, 'digest').mockImplementation(async (_, bytes) => bytes);
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const shelf = {
  list: async () => [...browser.shelved.values()].reverse(),
  remove: async (id) => void browser.shelved.delete(id),
  async put(drawing) {
    if (browser.isShelfFull) throw new Error('full');
    browser.shelved.set(drawing.id, drawing);
  },
};

const settle = () => new Promise((done) => setTimeout(done));
const openTab = (warn = expect.unreachable) => Keeper.resume(new Autosave(warn), shelf);
const lettersOf = (scene) =>
  scene
    .map(({ name }) => name[0])
    .slice(1)
    .join('');
const shown = ({ editor }) => lettersOf(editor.scene);
const shelved = () => [...browser.shelved.values()].map(({ text }) => lettersOf(openScene(text)));

function draw({ editor }, letter) {
  const points = [
    { x: 0, y: 0 },
    { x: 9, y: 9 },
  ];
  addDrawn(editor, new StrokeLayer({ figures: [{ type: 'line', points }] }), letter);
  return settle();
}

function deliverEvents() {
  for (const event of browser.events.splice(0))
    for (const listener of browser.listeners) listener(event);
  return settle();
}

test('a drawing that makes way for another is shelved, once, and a blank one is not', async () => {
  const tab = await openTab();
  await tab.replace(blankScene());
  await draw(tab, 'a');
  await tab.replace(blankScene());
  tab.editor.travel(-1);
  expect(shown(tab)).toBe('a');
  await tab.replace(blankScene());
  expect([shown(await openTab()), shelved()]).toEqual(['', ['a']]);
});

test('with no room on the shelf, a drawing makes way only once it is saved', async () => {
  const tab = await openTab();
  await draw(tab, 'a');
  browser.isShelfFull = true;
  expect([await tab.replace(blankScene()), shown(tab)]).toEqual([false, 'a']);
  tab.noteSaved();
  expect([await tab.replace(blankScene()), shown(tab)]).toEqual([true, '']);
});

test('a drawing that outgrows the autosave comes back from the shelf, and leaves nothing there', async () => {
  const tab = await openTab();
  browser.isFull = true;
  await draw(tab, 'a');
  expect([tab.isSafe, tab.hasFailed]).toEqual([true, false]);
  const reloaded = await openTab();
  await draw(reloaded, 'b');
  expect(shelved()).toEqual(['ab']);
  browser.isFull = false;
  await draw(reloaded, 'c');
  expect([shown(await openTab()), shelved()]).toEqual(['abc', []]);
});

test('with no room anywhere the drawing is unsafe, until there is room or it is undone', async () => {
  const tab = await openTab();
  browser.isFull = browser.isShelfFull = true;
  await draw(tab, 'a');
  expect([tab.isSafe, tab.hasFailed]).toEqual([false, true]);
  tab.editor.travel(-1);
  await settle();
  expect([tab.isSafe, tab.hasFailed]).toEqual([true, false]);
  await draw(tab, 'b');
  browser.isFull = false;
  await draw(tab, 'c');
  expect([tab.isSafe, tab.hasFailed]).toEqual([true, false]);
});

test('two tabs show one drawing', async () => {
  const tabs = [await openTab(), await openTab()];
  for (const [i, letter] of [...'abc'].entries()) {
    await draw(tabs[i % 2], letter);
    await deliverEvents();
  }
  expect([...tabs.map(shown), shelved()]).toEqual(['abc', 'abc', []]);
});

test('a tab that missed what another saved shelves that before it writes', async () => {
  const [awake, asleep] = [await openTab(), await openTab()];
  await draw(awake, 'a');
  await draw(asleep, 'b');
  expect([shown(await openTab()), shelved()]).toEqual(['b', ['a']]);
});

test('of two tabs that save at once, the one that is written over shelves its drawing', async () => {
  const [first, second] = [await openTab(), await openTab()];
  await draw(first, 'a');
  // The second tab's copy of the store has not caught up.
  delete browser.items[KEY];
  await draw(second, 'b');
  await deliverEvents();
  expect([shown(first), shown(second), shelved()]).toEqual(['b', 'b', ['a']]);
});

test("a drawing that is not in the autosave does not give way to another tab's", async () => {
  const [large, small] = [await openTab(), await openTab()];
  browser.isFull = true;
  await draw(large, 'a');
  browser.isFull = false;
  await draw(small, 'b');
  await deliverEvents();
  expect([shown(large), shown(small), shelved()]).toEqual(['a', 'b', ['a']]);
  expect([shown(await openTab()), shelved()]).toEqual(['a', ['b']]);
});

test('a damaged autosave is set aside', async () => {
  browser.items[KEY] = '{"vers';
  const warn = vi.fn();
  await draw(await openTab(warn), 'a');
  expect(warn).toHaveBeenCalledOnce();
  expect(unreadableAutosaves()).toMatchObject([{ text: '{"vers' }]);
  expect(shown(await openTab())).toBe('a');
});

test('a damaged autosave that cannot be moved stays, and new work goes to the shelf', async () => {
  browser.items[KEY] = '{"vers';
  browser.isFull = true;
  const tab = await openTab(() => {});
  browser.isFull = false;
  await draw(tab, 'a');
  expect([browser.items[KEY], shelved()]).toEqual(['{"vers', ['a']]);
});
