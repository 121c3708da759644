import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';

/** One of the bundled fonts as a TrueType file, unpacked from its WOFF. `edit` may change a table. */
export function trueTypeOf(name, weight = 400, edit = (_tag, _table) => {}) {
  const folder = `node_modules/@fontsource/${name}/files`;
  const woff = readFileSync(`${folder}/${name}-latin-${weight}-normal.woff`);
  const count = woff.readUInt16BE(12);
  const directory = Buffer.alloc(12 + 16 * count);
  woff.copy(directory, 0, 4, 8);
  directory.writeUInt16BE(count, 4);
  const parts = [directory];
  for (let i = 0, end = directory.length; i < count; i++) {
    const [from, to] = [44 + 20 * i, 12 + 16 * i];
    const [start, packed, length] = [4, 8, 12].map((at) => woff.readUInt32BE(from + at));
    const stored = woff.subarray(start, start + packed);
    const table = Buffer.concat(
      [packed < length ? inflateSync(stored) : stored],
      (length + 3) & ~3,
    );
    edit(woff.toString('latin1', from, from + 4), table);
    woff.copy(directory, to, from, from + 4);
    directory.writeUInt32BE(end, to + 8);
    directory.writeUInt32BE(length, to + 12);
    parts.push(table);
    end += table.length;
  }
  return Buffer.concat(parts);
}
