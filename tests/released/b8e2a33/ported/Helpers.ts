import { type Bitmap, type ByteArray, Shape, Sprite, trace } from 'twips';
import {
  type Class,
  embeddedBitmap,
  embeddedBytes,
  errorID,
  getQualifiedClassName,
  getQualifiedSuperclassName,
  insertAt,
  isFixed,
  libraryBitmap,
  match,
  nameClass,
  readableIndex,
  regExp,
  removeAt,
  resizable,
  SecurityError,
  setFixed,
  setLength,
  Sort,
  sortOn,
  vector,
  writableIndex,
} from 'twips/runtime';

const TileAsset = await embeddedBitmap(new URL('./tile.png', import.meta.url));
const DataAsset = await embeddedBytes(new URL('./data.bin', import.meta.url));
const Weave = await libraryBitmap(new URL('./Weave.png', import.meta.url));

export default class Helpers extends Sprite {
  private static readonly Tile: Class = TileAsset;
  private static readonly Data: Class = DataAsset;

  constructor() {
    super();
    const tile: Bitmap = new Helpers.Tile();
    const data: ByteArray = new Helpers.Data();
    const weave = new Weave(0, 0);
    trace(
      tile.width,
      tile.bitmapData.getPixel(1, 1).toString(16),
      data.readUTFBytes(3),
      weave.height,
    );
    const v: number[] = vector(2, 0, true);
    try {
      resizable(v).push(1);
    } catch (e: any) {
      if (!(e instanceof RangeError)) throw e;
      trace(errorID(e));
    }
    try {
      v[writableIndex(v, 5)] = 1;
    } catch (e2: any) {
      if (!(e2 instanceof RangeError)) throw e2;
      trace(errorID(e2));
    }
    try {
      trace(v[readableIndex(v, 7)]);
    } catch (e3: any) {
      if (!(e3 instanceof RangeError)) throw e3;
      trace(errorID(e3));
    }
    setFixed(v, false);
    setLength(v, 3, 0);
    insertAt(v, 1, 9);
    trace(v, isFixed(v), removeAt(v, 1), v);
    trace(getQualifiedClassName(this), getQualifiedSuperclassName(this), Shape == Shape);
    trace('a-b-c'.replace(/-/g, '+'), match('x1y22', /\d+/g), regExp('a b', 'x').test('ab'));
    trace(sortOn([{ n: 2 }, { n: 10 }, { n: 1 }], 'n', Sort.NUMERIC | Sort.DESCENDING)[0].n);
    try {
      throw new SecurityError('no', 7);
    } catch (s: any) {
      if (!(s instanceof SecurityError)) throw s;
      trace(s.message, s.errorID);
    }
  }

  static {
    nameClass(this, 'Helpers');
  }
}
