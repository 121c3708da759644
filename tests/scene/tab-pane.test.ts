import { expect, test } from 'vitest';
import { MouseEvent, Sprite, TextField } from '../../src/index.js';
import { TabPane, WidgetSprite } from '../../src/scene/index.js';

function paneOf(pages, ...rest) {
  return new TabPane('app', 0x333333, 300, 200, pages, ...rest);
}

const click = (pane, name) =>
  pane.getChildByName(name).dispatchEvent(new MouseEvent(MouseEvent.CLICK));

test('the first page has the focus, and a click or setFocus moves it', () => {
  const pane = paneOf(['one', 'two']);
  const calls = [];
  pane.focusCallback = (...args) => calls.push(String(args));
  expect(pane.selectedPage).toBe('one');
  click(pane, 'two');
  pane.setFocus('two');
  expect(calls).toEqual(['false,one', 'true,two']);
  expect([pane.page('one').visible, pane.page('two').visible]).toEqual([false, true]);
  pane.dispose();
});

test('widgets are active only on the shown page of an active pane', () => {
  const pane = paneOf(['one', 'two']);
  const [registered, nested, inner] = [new WidgetSprite(), new WidgetSprite(), new WidgetSprite()];
  registered.register('two');
  pane.page('one').addChild(new Sprite()).addChild(nested);
  const innerPane = pane.page('two').addChild(new TabPane('two', 0, 100, 100, ['inner']));
  innerPane.page('inner').addChild(inner);
  const states = () => [nested, registered, inner].map(({ active }) => active);
  expect(states()).toEqual([true, false, false]);
  pane.setFocus('two');
  expect(states()).toEqual([false, true, true]);

  WidgetSprite.setOwnerActive('app', false);
  click(pane, 'one');
  expect([pane.selectedPage, ...states()]).toEqual(['two', false, false, false]);
  WidgetSprite.setOwnerActive('app', true);
  expect(states()).toEqual([false, true, true]);
  for (const widget of [registered, pane]) widget.dispose();
});

test('pages are added and removed in place, and come back in their colour', () => {
  const pane = paneOf(['one', 'two'], [0x123456, 0]);
  pane.addPageAt('zero', 0);
  pane.addPage('three', 0xff0000);
  const all = ['zero', 'one', 'two', 'three'];
  expect(all.map((name) => pane.pageIndex(name))).toEqual([0, 1, 2, 3]);
  const colors = all.map((name) => pane.pageColor(name));
  expect([colors[1], colors[3], new Set([0, ...colors]).size]).toEqual([0x123456, 0xff0000, 5]);

  const widget = pane.page('one').addChild(new WidgetSprite());
  pane.removePage('one');
  expect([pane.selectedPage, pane.pageIndex('one'), widget.active, widget.parent]).toEqual([
    'two',
    -1,
    false,
    null,
  ]);
  pane.removePages();
  expect([pane.selectedPage, pane.numChildren]).toEqual([null, 0]);
  pane.addPages(all);
  expect(all.map((name) => pane.pageColor(name))).toEqual(colors);
  pane.dispose();
});

test('bad names, indices and colour lists are refused, and nothing is added', () => {
  const pane = paneOf(['one']);
  expect(() => pane.addPages(['two', 'two'])).toThrow(/"two" already/);
  expect(() => pane.addPages(['two'], [])).toThrow(/1 pages but 0 colours/);
  expect(() => pane.addPageAt('two', 5)).toThrow(/no page 5/);
  expect(() => pane.setFocus('two')).toThrow(/no page named "two"/);
  expect(() => pane.removePageAt(1)).toThrow(/no page 1/);
  pane.dispose();
});

test('tabs share the width, above or below the pages, and long labels shrink to fit', () => {
  const long = 'A very long label for a tab';
  for (const isAtTop of [true, false]) {
    const pane = paneOf(['a', 'b', long], null, true, isAtTop);
    const tab = pane.getChildByName(long);
    expect(pane.getBounds(pane)).toMatchObject({ x: 0, y: 0, width: 300, height: 200 });
    expect(tab.getBounds(pane)).toMatchObject({ x: 201, width: 99, y: isAtTop ? 0 : 174 });
    expect(tab.getChildAt(0)).toBeInstanceOf(TextField);
    expect(tab.getChildAt(0).getTextFormat().size).toBeLessThan(12);
    pane.dispose();
  }
});

test('createGradientArray steps the hue by 20 degrees, at half brightness and less saturation', () => {
  // Saturation 0.9 and brightness 0.5 give channels from 12.75 to 127.5, a third of which is 38.25.
  expect(TabPane.createGradientArray(0xff0000, 3)).toEqual([0x800d33, 0x800d0d, 0x80330d]);
  expect(TabPane.createGradientArray(0x0000ff, 2, true)).toEqual([0x330d80, 0x590d80]);
  expect(TabPane.createGradientArray(0xffffff, 1)).toEqual([0x808080]);
});
