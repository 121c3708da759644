import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteArrayOf, bytesOf } from '../../src/platform/utils/byte-array.js';
import { Base64Decoder, Base64Encoder } from '../../src/runtime/index.js';

test("bytes go to Node's base 64 and back, in lines of 76", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => {
      const [encoder, decoder] = [new Base64Encoder(), new Base64Decoder()];
      encoder.encodeBytes(byteArrayOf(bytes.slice()));
      const text = encoder.toString();
      expect(text.replaceAll('\n', '')).toBe(Buffer.from(bytes).toString('base64'));
      expect(text).not.toMatch(/.{77}/);
      decoder.decode(text);
      expect([...bytesOf(decoder.toByteArray())]).toEqual([...bytes]);
    }),
    { seed: 1 },
  );
});

test('text may come in pieces, and a truncated one is refused', () => {
  const decoder = new Base64Decoder();
  for (const piece of ['YQ==', 'Ym', 'Nk']) decoder.decode(piece);
  expect(decoder.toByteArray().toString()).toBe('abcd');
  decoder.decode('YWJjZ');
  expect(() => decoder.toByteArray()).toThrow('truncated');
});

test('drain keeps a partial block for the text that follows', () => {
  const decoder = new Base64Decoder();
  const drained = ['YWJjZG', 'Vm'].map((text) => (decoder.decode(text), `${decoder.drain()}`));
  expect(drained).toEqual(['abc', 'def']);
});
