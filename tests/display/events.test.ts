import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  Event,
  EventDispatcher,
  FocusEvent,
  IOErrorEvent,
  KeyboardEvent,
  MouseEvent,
  Sprite,
} from '../../src/index.js';

afterEach(() => vi.unstubAllGlobals());

function family() {
  const [outer, middle, inner] = ['outer', 'middle', 'inner'].map((name) =>
    Object.assign(new Sprite(), { name }),
  );
  outer.addChild(middle).addChild(inner);
  const log = [];
  const note = (event) => log.push(`${event.currentTarget.name} ${event.eventPhase}`);
  for (const sprite of [outer, middle, inner]) {
    sprite.addEventListener('x', note, true);
    sprite.addEventListener('x', note);
  }
  return { outer, middle, inner, log };
}

describe('the flow', () => {
  test('captures down, skips capture at the target, and bubbles up', () => {
    const { inner, log } = family();
    inner.dispatchEvent(new Event('x', true));
    expect(log).toEqual(['outer 1', 'middle 1', 'inner 2', 'middle 3', 'outer 3']);
  });

  test('captures an event that does not bubble', () => {
    const { inner, log } = family();
    inner.dispatchEvent(new Event('x'));
    expect(log).toEqual(['outer 1', 'middle 1', 'inner 2']);
  });

  test.each([
    ['stopPropagation', ['outer 1', 'middle 1']],
    ['stopImmediatePropagation', ['outer 1']],
  ])('%s', (stop, expected) => {
    const { middle, inner, log } = family();
    middle.addEventListener('x', (event) => event[stop](), true, 1);
    inner.dispatchEvent(new Event('x', true));
    expect(log).toEqual(expected);
  });

  test('keeps its path when a listener changes the tree', () => {
    const { outer, middle, inner, log } = family();
    inner.addEventListener('x', () => outer.removeChild(middle));
    inner.dispatchEvent(new Event('x', true));
    expect(log.at(-1)).toBe('outer 3');
  });

  test('willTrigger looks at ancestors, and hasEventListener does not', () => {
    const { outer, inner } = family();
    outer.addEventListener('y', () => {});
    expect([inner.willTrigger('y'), inner.hasEventListener('y')]).toEqual([true, false]);
  });
});

describe('listeners', () => {
  test('run by priority and then in order, and once each', () => {
    const dispatcher = new EventDispatcher();
    let log = '';
    const [a, b, c, d] = [...'abcd'].map((name) => () => (log += name));
    for (const [listener, priority] of [
      [a, 0],
      [b, 5],
      [c, 0],
      [d, -1],
      [a, 9],
    ]) {
      dispatcher.addEventListener('x', listener, false, priority);
    }
    dispatcher.dispatchEvent(new Event('x'));
    expect(log).toBe('bacd');
  });

  test('added or removed during a dispatch count from the next one', () => {
    const dispatcher = new EventDispatcher();
    let log = '';
    const [old, fresh] = [() => (log += 'old '), () => (log += 'new ')];
    dispatcher.addEventListener('x', () => {
      dispatcher.removeEventListener('x', old);
      dispatcher.addEventListener('x', fresh);
    });
    dispatcher.addEventListener('x', old);
    dispatcher.dispatchEvent(new Event('x'));
    dispatcher.dispatchEvent(new Event('x'));
    expect(log).toBe('old new ');
  });

  test('one that throws is reported, and the rest run', async () => {
    const [report, next, error] = [vi.fn(), vi.fn(), new Error('oops')];
    vi.stubGlobal('reportError', report);
    const dispatcher = new EventDispatcher();
    dispatcher.addEventListener('x', () => {
      throw error;
    });
    dispatcher.addEventListener('x', next);
    dispatcher.dispatchEvent(new Event('x'));
    expect(next).toHaveBeenCalledOnce();
    await Promise.resolve();
    expect(report).toHaveBeenCalledExactlyOnceWith(error);
  });

  test('must be functions', () => {
    expect(() => new EventDispatcher().addEventListener('x', null)).toThrow('#2007');
    expect(() => new EventDispatcher().addEventListener('x', {})).toThrow('#1034');
  });
});

test('only a cancelable event can be cancelled', () => {
  const dispatcher = new EventDispatcher();
  dispatcher.addEventListener('x', (event) => event.preventDefault());
  expect(dispatcher.dispatchEvent(new Event('x'))).toBe(true);
  expect(dispatcher.dispatchEvent(new Event('x', false, true))).toBe(false);
});

test('a forwarded event is cloned, and names the object that it was sent for', () => {
  const owner = {};
  const [first, second] = [new EventDispatcher(), new EventDispatcher(owner)];
  const original = new KeyboardEvent('x', true, false, 97, 65);
  let copy;
  first.addEventListener('x', (event) => second.dispatchEvent(event));
  second.addEventListener('x', (event) => (copy = event));
  first.dispatchEvent(original);
  expect(original.target).toBe(first);
  expect(copy.target).toBe(owner);
  expect(copy.keyCode).toBe(65);
});

test('an event that nobody heard is sent again as it is', () => {
  const event = new Event('ping');
  const [deaf, keen] = [new EventDispatcher(), new EventDispatcher()];
  const listener = vi.fn();
  keen.addEventListener('ping', listener);
  for (const dispatcher of [deaf, keen]) dispatcher.dispatchEvent(event);
  expect(listener.mock.calls[0][0]).toBe(event);
});

test("a dispatcher that acts for a display object bubbles through that one's ancestors", () => {
  const parent = new Sprite();
  const child = parent.addChild(new Sprite());
  const heard = [];
  for (const sprite of [parent, child]) {
    sprite.addEventListener('ping', (event) => heard.push([event.eventPhase, event.target]));
  }
  new EventDispatcher(child).dispatchEvent(new Event('ping', true));
  expect(heard).toEqual([[3, child]]);
});

test("a made-up mouse event finds its place on the stage through its target's matrix", () => {
  const sprite = Object.assign(new Sprite(), { x: 100, scaleY: 2 });
  const event = new MouseEvent('x', true, false, 3, 4);
  expect([event.stageX, event.stageY]).toEqual([0, 0]);
  sprite.addEventListener('x', () => {});
  sprite.dispatchEvent(event);
  expect([event.stageX, event.stageY]).toEqual([103, 8]);
});

test('an event whose clone is null cannot be sent again', () => {
  const sprite = new Sprite();
  const event = Object.assign(new Event('x'), { clone: () => null });
  sprite.addEventListener('x', () => {});
  sprite.dispatchEvent(event);
  expect(() => sprite.dispatchEvent(event)).toThrow('#2007');
});

test('events read as they do in Flash', () => {
  expect([MouseEvent, FocusEvent, IOErrorEvent].map((Kind) => String(new Kind('a')))).toEqual([
    '[MouseEvent type="a" bubbles=true cancelable=false eventPhase=2 localX=NaN localY=NaN stageX=NaN stageY=NaN relatedObject=null ctrlKey=false altKey=false shiftKey=false buttonDown=false delta=0]',
    '[FocusEvent type="a" bubbles=true cancelable=false eventPhase=2 relatedObject=null shiftKey=false keyCode=0]',
    '[IOErrorEvent type="a" bubbles=false cancelable=false eventPhase=2 text=""]',
  ]);
});
