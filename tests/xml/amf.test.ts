import { expect, test } from 'vitest';
import * as twips from '../../src/index.js';
import { int, newVector, setFixed, vectorOf } from '../../src/runtime/index.js';
import { declareTraits } from '../../src/runtime/traits.js';

const { ByteArray, Dictionary, Point, registerClassAlias, XML } = twips;

function written(value, endian = 'bigEndian') {
  const bytes = Object.assign(new ByteArray(), { endian });
  bytes.writeObject(value);
  bytes.position = 0;
  return bytes;
}

const clone = (value, endian?) => written(value, endian).readObject();
const hex = (bytes) => Buffer.from(Array.from(bytes)).toString('hex');

class Ball {
  static {
    declareTraits(this, { hidden: ['secret', 'size'] });
  }
  secret = 0;
  size = 0;
  at = new Point();
  get radius() {
    return this.size;
  }
  set radius(value) {
    this.size = value;
  }
  get area() {
    return 0;
  }
}

test('an instance keeps what is public and can be set, and its class once that has an alias', () => {
  const ball = Object.assign(new Ball(), { secret: 1, radius: 2, at: new Point(3, 4) });
  expect(clone(ball)).toStrictEqual({ at: { x: 3, y: 4 }, radius: 2 });
  registerClassAlias('Ball', Ball);
  registerClassAlias('Point', Point);
  const [first, same, other] = clone([ball, ball, new Ball()]);
  expect([first instanceof Ball, first === same, other instanceof Ball]).toEqual([
    true,
    true,
    true,
  ]);
  expect([first.secret, first.radius, first.at.length]).toEqual([0, 2, 5]);
  expect(hex(written([new Point(1, 2), new Point(3, 4)]))).toBe(
    '0905010a230b506f696e7403780379040104020a0104030404',
  );
  expect(() => twips.getClassByAlias('Cube')).toThrow('#1014');
});

test('vectors, dictionaries and XML come back as they were', () => {
  const numbers = vectorOf(int, [1, -1]);
  setFixed(numbers, true);
  expect(hex(written(numbers))).toBe('0d050100000001ffffffff');
  const key = {};
  const table = new Dictionary();
  table.set(key, new XML('<a b="1"/>'));
  const copy = clone({ numbers, table, key, any: newVector(null, 1) });
  expect([copy.numbers.constructor, copy.numbers.fixed]).toEqual([numbers.constructor, true]);
  expect(copy.table.get(copy.key).toXMLString()).toBe('<a b="1"/>');
  expect(copy.any.constructor).toBe(newVector(null).constructor);
});

test('an externalizable class writes itself, in the byte order of the array', () => {
  class Box {
    writeExternal(output) {
      output.writeShort(1);
      output.writeObject([this, 0.5]);
    }
    readExternal(input) {
      this.found = [input.readShort(), ...input.readObject()];
    }
  }
  expect(() => written(new Box())).toThrow('#2004');
  registerClassAlias('B', Box);
  expect(hex(written(new Box(), 'littleEndian'))).toMatch(/^0a0703420100/);
  const box = clone(new Box(), 'littleEndian');
  expect(box.found).toEqual([1, box, 0.5]);
});
