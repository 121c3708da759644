import type { Untyped } from '../../lang/index.js';

/**
 * What an MP3 file says of itself. Each text frame of an ID3v2 tag is a property too, such as `TIT2`.
 * @flash flash.media
 */
export class ID3Info {
  [frame: string]: Untyped;

  album: string | null = null;
  artist: string | null = null;
  comment: string | null = null;
  genre: string | null = null;
  songName: string | null = null;
  track: string | null = null;
  year: string | null = null;
}

/** Flash's names for frames. Those with three letters are of ID3v2.2. */
const PROPERTIES: Record<string, string[]> = {
  album: ['TALB', 'TAL'],
  artist: ['TPE1', 'TP1'],
  comment: ['COMM', 'COM'],
  genre: ['TCON', 'TCO'],
  songName: ['TIT2', 'TT2'],
  track: ['TRCK', 'TRK'],
  year: ['TYER', 'TYE', 'TDRC'],
};

const HEADER_BYTES = 10;
const UNSYNCHRONISED = 0x80;
const EXTENDED_HEADER = 0x40;

function latin1(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes);
}

/** A big-endian number. A "syncsafe" one has seven bits to a byte. */
function numberOf(bytes: Uint8Array, bitsPerByte: number): number {
  return bytes.reduce((value, byte) => value * 2 ** bitsPerByte + byte, 0);
}

/** The strings of a frame. `encoding` is the frame's first byte. */
function stringsOf(encoding: number, bytes: Uint8Array): string[] {
  const utf16 = bytes[0] === 0xfe ? 'utf-16be' : 'utf-16le';
  const name = ['latin1', utf16, 'utf-16be'][encoding] ?? 'utf-8';
  return new TextDecoder(name).decode(bytes).replaceAll('\ufeff', '').split('\0');
}

function readVersion2(file: Uint8Array): Record<string, string> | null {
  if (latin1(file.subarray(0, 3)) !== 'ID3') return null;
  const [version, , flags] = file.subarray(3);
  let tag = file.subarray(HEADER_BYTES, HEADER_BYTES + numberOf(file.subarray(6, 10), 7));
  if (flags & UNSYNCHRONISED && version < 4) {
    tag = tag.filter((byte, at, all) => byte !== 0 || all[at - 1] !== 0xff);
  }
  const [nameBytes, headerBytes] = version === 2 ? [3, 6] : [4, 10];
  const sizeAt = (at: number): number =>
    numberOf(tag.subarray(at, at + nameBytes), version < 4 ? 8 : 7);

  const frames: Record<string, string> = {};
  let at = flags & EXTENDED_HEADER ? sizeAt(0) + (version < 4 ? 4 : 0) : 0;
  while (at + headerBytes < tag.length && tag[at] !== 0) {
    const name = latin1(tag.subarray(at, at + nameBytes));
    const end = at + headerBytes + sizeAt(at + nameBytes);
    const body = tag.subarray(at + headerBytes, end);
    if (name.startsWith('T')) frames[name] = stringsOf(body[0], body.subarray(1))[0];
    // A comment begins with three letters for its language, and a description.
    if (/^COMM?$/.test(name)) frames[name] ??= stringsOf(body[0], body.subarray(4))[1];
    at = end;
  }
  return frames;
}

/** The last 128 bytes of a file, in fields of fixed width. */
function readVersion1(file: Uint8Array): Partial<ID3Info> | null {
  const tag = file.subarray(-128);
  if (tag.length < 128 || latin1(tag.subarray(0, 3)) !== 'TAG') return null;
  const field = (start: number, end: number): string =>
    latin1(tag.subarray(start, end)).split('\0')[0].trimEnd();
  return {
    songName: field(3, 33),
    artist: field(33, 63),
    album: field(63, 93),
    year: field(93, 97),
    comment: field(97, 127),
    track: tag[125] === 0 && tag[126] !== 0 ? String(tag[126]) : null,
    genre: String(tag[127]),
  };
}

/** Null for a file with no tag. Where both kinds of tag have a value, the newer kind wins. */
export function readId3(file: Uint8Array): ID3Info | null {
  const [fields, frames] = [readVersion1(file), readVersion2(file)];
  if (!fields && !frames) return null;
  const info: ID3Info = Object.assign(new ID3Info(), fields, frames);
  for (const [property, names] of Object.entries(PROPERTIES)) {
    info[property] = names.map((name) => frames?.[name]).find(Boolean) ?? info[property];
  }
  return info;
}
