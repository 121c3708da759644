/**
 * Reads UTF-8 as leniently as Flash does: a byte that starts no valid sequence is the Latin-1
 * character of its value, so text in that encoding mostly survives.
 */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    let text = '';
    for (let at = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0; at < bytes.length;) {
      const [code, size] = sequenceAt(bytes, at) ?? [bytes[at], 1];
      text +=
        size < 4
          ? String.fromCharCode(code)
          : String.fromCharCode(
              0xd800 + (((code - 0x10000) >> 10) & 0x3ff),
              0xdc00 + (code & 0x3ff),
            );
      at += size;
    }
    return text;
  }
}

/** The smallest code that needs a sequence of each size. */
const LEAST = [0, 0, 0x80, 0x800, 0x10000];

function sequenceAt(bytes: Uint8Array, at: number): [code: number, size: number] | undefined {
  const size = Math.min(Math.clz32(~(bytes[at] << 24)), 4);
  if (size < 2) return undefined;
  let code = bytes[at] & (0x7f >> size);
  for (let next = at + 1; next < at + size; next++) {
    if ((bytes[next] & 0xc0) !== 0x80) return undefined;
    code = (code << 6) | (bytes[next] & 0x3f);
  }
  return code >= LEAST[size] ? [code, size] : undefined;
}
