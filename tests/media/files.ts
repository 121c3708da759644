// Makes the sounds and videos that the tests play.

/** A mono WAV file of 16-bit samples. `wave` is given the time in seconds. */
export function wav(seconds, wave, rate = 44100) {
  const count = seconds * rate;
  const file = Buffer.alloc(44 + 2 * count);
  file.write('RIFF....WAVEfmt ....................data');
  const fields = { 4: file.length - 8, 16: 16, 20: 0x10001, 24: rate, 28: 2 * rate, 32: 0x100002 };
  for (const [at, value] of Object.entries({ ...fields, 40: 2 * count })) {
    file.writeUInt32LE(value, Number(at));
  }
  for (let i = 0; i < count; i++) file.writeInt16LE(Math.round(wave(i / rate) * 32767), 44 + 2 * i);
  return file;
}

/** An element of EBML, the format of WebM. A number becomes four bytes. */
function element(id, ...parts) {
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const body = Buffer.concat(parts.map((p) => (typeof p === 'number' ? word(p) : Buffer.from(p))));
  return Buffer.concat([Buffer.from(id, 'hex'), word(0x10000000 + body.length), body]);
}

/**
 * A WebM file, 32 by 16, whose left half shows each colour in turn for `milliseconds`, and whose
 * right half is white. The browser of `page` encodes the pictures.
 */
export async function webm(page, colors, milliseconds) {
  const pictures = await page.run(async (_, colors) => {
    const encoded = [];
    const output = (chunk) => {
      const bytes = new Uint8Array(chunk.byteLength);
      chunk.copyTo(bytes);
      encoded.push([...bytes]);
    };
    const encoder = new VideoEncoder({ output, error: reportError });
    encoder.configure({ codec: 'vp8', width: 32, height: 16 });
    const context = new OffscreenCanvas(32, 16).getContext('2d', { willReadFrequently: true });
    colors.forEach((color, index) => {
      context.fillStyle = 'white';
      context.fillRect(0, 0, 32, 16);
      context.fillStyle = color;
      context.fillRect(0, 0, 16, 16);
      const frame = new VideoFrame(context.canvas, { timestamp: index * 1e6 });
      encoder.encode(frame, { keyFrame: true });
      frame.close();
    });
    await encoder.flush();
    return encoded;
  }, colors);

  const duration = Buffer.alloc(4);
  duration.writeFloatBE(colors.length * milliseconds);
  const info = element('1549a966', element('2ad7b1', 1e6), element('4489', duration));
  const size = element('e0', element('b0', 32), element('ba', 16));
  const kind = [element('d7', 1), element('73c5', 1), element('83', 1), element('86', 'V_VP8')];
  const tracks = element(
    '1654ae6b',
    element('ae', ...kind, element('23e383', milliseconds * 1e6), size),
  );
  const clusters = pictures.map((picture, index) =>
    element(
      '1f43b675',
      element('e7', index * milliseconds),
      element('a3', [0x81, 0, 0, 0x80], picture),
    ),
  );
  const header = element('1a45dfa3', element('4282', 'webm'));
  return Buffer.concat([header, element('18538067', info, tracks, ...clusters)]);
}

/** The name of the colour at a corner of the RGB cube that is nearest, since video is lossy. */
export function nameOf(color) {
  const corner = ((color >> 21) & 4) | ((color >> 14) & 2) | ((color >> 7) & 1);
  return ['black', 'blue', 'lime', 'cyan', 'red', 'magenta', 'yellow', 'white'][corner];
}
