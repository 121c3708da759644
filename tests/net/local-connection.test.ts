import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LocalConnection } from '../../src/index.js';
import { Realm, within } from '../../src/platform/events/realm.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a call arrives later, with copies of its arguments, and the sender hears whether it did', () => {
  const [receiver, sender] = [new LocalConnection(), new LocalConnection()];
  const log = [];
  receiver.client = { move: (to) => log.push(to) };
  receiver.addEventListener('asyncError', (event) => log.push(event.text));
  sender.addEventListener('status', (event) => log.push(event.level));
  receiver.connect('Board');
  const to = { x: 1 };
  sender.send('localhost:board', 'move', to);
  to.x = 2;
  sender.send('nobody', 'move');
  sender.send('board', 'jump');
  expect(log).toEqual([]);
  vi.runAllTimers();
  expect(log).toEqual(['status', { x: 1 }, 'error', 'status', expect.stringMatching(/2095.*jump/)]);
  receiver.close();
  expect(() => receiver.close()).toThrow('#2083');
});

test('a name is taken until its stage ends', () => {
  const realm = new Realm();
  within(realm, () => new LocalConnection().connect('once'));
  expect(() => new LocalConnection().connect('once')).toThrow('#2082');
  realm.end();
  expect(() => new LocalConnection().connect('once')).not.toThrow();
});
