import { deflateSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as twips from '../../src/index.js';

const { ByteArray, Dictionary, Endian, EOFError, Timer, TimerEvent } = twips;

const listOf = (bytes) => Array.from({ length: bytes.length }, (_, index) => bytes[index]);
const hexOf = (bytes) => Buffer.from(listOf(bytes)).toString('hex');

function bytesFrom(values) {
  const bytes = new ByteArray();
  values.forEach((value, index) => (bytes[index] = value));
  return bytes;
}

describe('time', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  test('a Timer counts, pauses and completes', () => {
    const timer = new Timer(100, 3);
    const log = [];
    for (const type of [TimerEvent.TIMER, TimerEvent.TIMER_COMPLETE]) {
      timer.addEventListener(type, () =>
        log.push(`${type} ${timer.currentCount} ${timer.running}`),
      );
    }
    timer.start();
    timer.start();
    vi.advanceTimersByTime(150);
    timer.stop();
    vi.advanceTimersByTime(1000);
    expect(log).toEqual(['timer 1 true']);
    timer.start();
    vi.advanceTimersByTime(1000);
    expect(log.slice(1)).toEqual(['timer 2 true', 'timer 3 true', 'timerComplete 3 false']);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a new delay restarts the wait', () => {
    const timer = new Timer(100);
    timer.start();
    vi.advanceTimersByTime(90);
    timer.delay = 50;
    vi.advanceTimersByTime(149);
    expect(timer.currentCount).toBe(2);
    timer.reset();
    expect([timer.currentCount, timer.running]).toEqual([0, false]);
    for (const delay of [-1, NaN, Infinity]) expect(() => new Timer(delay)).toThrow('#2066');
  });

  test('timeouts and intervals pass their arguments, and can be cleared', () => {
    const log = [];
    const start = twips.getTimer();
    const note = (name) => log.push(`${name} ${twips.getTimer() - start}`);
    const interval = twips.setInterval(note, 20, 'again');
    twips.setTimeout(note, 30, 'once');
    twips.clearTimeout(twips.setTimeout(note, 10, 'never'));
    vi.advanceTimersByTime(65);
    twips.clearInterval(interval);
    expect(log).toEqual(['again 20', 'once 30', 'again 40', 'again 60']);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('ByteArray', () => {
  test('writes numbers in either byte order', () => {
    const bytes = new ByteArray();
    bytes.writeShort(0x10203);
    bytes.writeFloat(1);
    bytes.endian = Endian.LITTLE_ENDIAN;
    bytes.writeInt(-2);
    expect(hexOf(bytes)).toBe('02033f800000feffffff');
    bytes.position = 6;
    expect([bytes.readUnsignedInt(), bytes.bytesAvailable]).toEqual([0xfffffffe, 0]);
  });

  test('an index reads, wraps and grows, in a subclass too', () => {
    const bytes = new (class extends ByteArray {})();
    bytes[2] = 257;
    bytes.label = 'kept';
    expect([listOf(bytes), bytes[3], bytes.position, bytes.label]).toEqual([
      [0, 0, 1],
      undefined,
      0,
      'kept',
    ]);
    bytes.length = 1;
    bytes.length = 3;
    expect(bytes[2]).toBe(0);
  });

  test('a read past the end throws and does not move', () => {
    const bytes = bytesFrom([1, 2, 3]);
    expect(() => bytes.readInt()).toThrow(EOFError);
    expect(() => bytes.readBytes(new ByteArray(), 0, 4)).toThrow('#2030');
    expect(bytes.position).toBe(0);
    expect(() => (bytes.length = -1)).toThrow('at most 1073741824 bytes');
  });

  test('copies to and from itself', () => {
    const bytes = bytesFrom([1, 2, 3]);
    bytes.position = 2;
    bytes.writeBytes(bytes);
    expect(listOf(bytes)).toEqual([1, 2, 1, 2, 3]);
    bytes.position = 3;
    bytes.readBytes(bytes, 6);
    expect(listOf(bytes)).toEqual([1, 2, 1, 2, 3, 0, 2, 3]);
  });

  test.each([
    ['utf-8', 'é日', 'c3a9e697a5'],
    ['iso-8859-1', 'é', 'e9'],
    ['shift_jis', 'a日', '6193fa'],
    ['unicode', 'é', 'e900'],
  ])('keeps text in %s', (charSet, text, hex) => {
    const bytes = new ByteArray();
    bytes.writeMultiByte(text, charSet);
    bytes.position = 0;
    expect([hexOf(bytes), bytes.readMultiByte(bytes.length, charSet)]).toEqual([hex, text]);
  });

  test("compresses as Node's zlib does, and leaves bad data alone", () => {
    const text = 'twips '.repeat(100);
    const bytes = bytesFrom(deflateSync(text));
    bytes.uncompress();
    expect(String(bytes)).toBe(text);
    expect(() => bytes.uncompress()).toThrow('#2058');
    bytes.deflate();
    expect(String(inflateRawSync(Buffer.from(listOf(bytes))))).toBe(text);
  });

  test('writes AMF3, with references', () => {
    const bytes = new ByteArray();
    const shared = { a: 'a' };
    bytes.writeObject([300, -1, 0.5, shared, shared, { a: null }]);
    expect(hexOf(bytes)).toBe(
      '090d0104822c04ffffffff053fe00000000000000a0b0103610600010a020a01000101',
    );
  });

  test('reads back any value that it writes', () => {
    const roundTrip = fc.property(fc.jsonValue(), fc.integer(), (json, number) => {
      const value = [json, number, number >> 4, number >> 12, new Date(number), undefined];
      const bytes = new ByteArray();
      bytes.writeObject(value);
      bytes.position = 0;
      // AMF cannot name a property with the empty string.
      fc.pre(!JSON.stringify(json).includes('"":'));
      expect(bytes.readObject()).toEqual(value);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 300 });
  });
});

test.each([false, true])(
  'a Dictionary (weak: %s) keys objects by identity, and the rest by name',
  (weak) => {
    const table = new Dictionary(weak);
    const [first, second] = [{}, {}];
    for (const [key, value] of [
      [first, 'a'],
      [second, 'b'],
      [1, 'c'],
      ['1', 'd'],
      [first, 'e'],
    ])
      table.set(key, value);
    expect([...table.values()]).toEqual(['e', 'b', 'd']);
    table.delete(first);
    expect([table.has(first), table.get(second), [...table.keys()]]).toEqual([
      false,
      'b',
      [second, 1],
    ]);
  },
);

test('escapeMultiByte writes UTF-8', () => {
  expect(twips.escapeMultiByte('a é.')).toBe('a%20%C3%A9%2E');
  // Flash drops a broken escape.
  expect(twips.unescapeMultiByte('a%20%C3%A9%2E%')).toBe('a é.');
});
