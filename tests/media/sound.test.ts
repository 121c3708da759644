import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ByteArray, Microphone, Sound, SoundMixer, SoundTransform } from '../../src/index.js';
import { Realm, within } from '../../src/platform/events/realm.js';
import { readId3 } from '../../src/platform/media/id3.js';

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['performance', 'setInterval', 'clearInterval'] }),
);
afterEach(() => {
  SoundMixer.stopAll();
  SoundMixer.soundTransform = new SoundTransform();
  vi.useRealTimers();
});

const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** A sound of `length` samples, each of which `sample` gives as left and right. */
function recording(length, sample) {
  const bytes = new ByteArray();
  for (let at = 0; at < length; at++) for (const side of sample(at)) bytes.writeFloat(side);
  bytes.position = 0;
  const sound = new Sound();
  sound.loadPCMFromByteArray(bytes, length);
  return sound;
}

function floatsOf(bytes) {
  return Array.from({ length: bytes.bytesAvailable / 4 }, () => bytes.readFloat());
}

function spectrum(...options) {
  const bytes = new ByteArray();
  SoundMixer.computeSpectrum(bytes, ...options);
  return floatsOf(bytes);
}

describe('a recording', () => {
  test('loops from its start time, and then completes once', async () => {
    const sound = recording(44100, (at) => [at / 44100, 0]);
    const channel = sound.play(600, 3);
    const completed = [];
    channel.addEventListener('soundComplete', () => completed.push(performance.now()));
    expect([sound.length, channel.position]).toEqual([1000, 600]);
    await pass(500);
    expect(channel.position).toBe(1100);
    expect(channel.leftPeak).toBeCloseTo(0.7, 3);
    await pass(2000);
    expect([completed, channel.position, channel.leftPeak]).toEqual([[1200], 1800, 0]);
  });

  test('stops where it is, and with its stage', async () => {
    const sound = recording(100, () => [0.5, 0.5]);
    const realm = new Realm();
    const [stopped, orphan] = within(realm, () => [sound.play(0, 1e9), sound.play(0, 1e9)]);
    stopped.addEventListener('soundComplete', () => expect.unreachable());
    await pass(100);
    stopped.stop();
    await pass(100);
    realm.end();
    await pass(100);
    expect([stopped.position, orphan.position, vi.getTimerCount()]).toEqual([100, 200, 0]);
  });

  test('gets no channel past its end, or when 32 are playing', () => {
    const sound = recording(441, () => [0, 0]);
    expect(sound.play(11)).toBeNull();
    expect(Array.from({ length: 33 }, () => sound.play()).indexOf(null)).toBe(32);
  });

  test('is extracted in turn, at 44,100 Hz in stereo', () => {
    const bytes = new ByteArray();
    for (const sample of [0, 0x2000, 0x4000]) bytes.writeShort(sample);
    bytes.position = 0;
    const sound = new Sound();
    sound.loadPCMFromByteArray(bytes, 3, 'short', false, 22050);
    const target = new ByteArray();
    expect([sound.extract(target, 2, 1), sound.extract(target, 9)]).toEqual([2, 3]);
    target.position = 0;
    expect(floatsOf(target)).toEqual([0.125, 0.25, 0.375, 0.5, 0.5].flatMap((x) => [x, x]));
  });
});

test('a generated sound is asked for a little ahead, and ends at a short block', async () => {
  const sound = new Sound();
  const asked = [];
  sound.addEventListener('sampleData', ({ position, data }) => {
    asked.push(position);
    for (let i = 0; i < (position < 16384 ? 4096 : 1256); i++) {
      data.writeFloat(0.25);
      data.writeFloat(-0.5);
    }
  });
  const channel = sound.play();
  const onComplete = vi.fn();
  channel.addEventListener('soundComplete', onComplete);
  await pass(40);
  expect([asked, channel.leftPeak, channel.rightPeak]).toEqual([[0, 4096], 0.25, 0.5]);
  await pass(1000);
  expect([asked, channel.position]).toEqual([[0, 4096, 8192, 12288, 16384], 400]);
  expect(onComplete).toHaveBeenCalledOnce();
});

describe('the mixer', () => {
  test('adds the channels after their transforms and its own, and clips', async () => {
    const sound = recording(100, () => [0.5, 0.25]);
    const swapped = { leftToLeft: 0, leftToRight: 1, rightToLeft: 1, rightToRight: 0 };
    sound.play(0, 1e6, new SoundTransform(0.5));
    sound.play(0, 1e6, Object.assign(new SoundTransform(), swapped));
    await pass(50);
    expect(spectrum()).toEqual([...Array(256).fill(0.5), ...Array(256).fill(0.625)]);
    SoundMixer.soundTransform = new SoundTransform(2, 1);
    expect(spectrum()).toEqual([...Array(256).fill(0), ...Array(256).fill(1)]);
  });

  test('finds a tone at its frequency, on its side', async () => {
    // The window begins 3,898 samples in, at a crest of the 40th bin's cosine.
    const tone = (at) => [Math.cos((2 * Math.PI * 40 * (at - 3898)) / 1024), 0];
    recording(8820, tone).play();
    await pass(100);
    const levels = spectrum(true);
    expect(levels.indexOf(Math.max(...levels))).toBe(40);
    expect(levels[40]).toBeCloseTo(Math.log(256) / 4, 5);
    expect(Math.max(...levels.slice(256))).toBe(0);
    expect(spectrum(true, 1)[80]).toBe(levels[40]);
  });

  test('keeps whole hundredths of a transform', () => {
    SoundMixer.soundTransform = new SoundTransform(0.999, 0.5);
    expect({ ...SoundMixer.soundTransform }).toMatchObject({
      volume: 0.99,
      leftToLeft: 0.7,
      rightToRight: 1.22,
    });
  });
});

test('ID3 tags are read, the newer kind over the older', () => {
  const frame = (name, ...parts) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([Buffer.from(name), Buffer.from([0, 0, 0, body.length, 0, 0]), body]);
  };
  const frames = Buffer.concat([
    frame('TIT2', [1], Buffer.from('\ufeff雨の歌', 'utf16le')),
    frame('COMM', [0], 'engnote\0Quiet'),
  ]);
  const older = `TAG${'Rain'.padEnd(30)}${'Nobody'.padEnd(60, '\0')}2009${'\0'.repeat(29)}\x07\x08`;
  const header = Buffer.from([...Buffer.from('ID3'), 3, 0, 0, 0, 0, 0, frames.length]);
  expect({ ...readId3(Buffer.concat([header, frames, Buffer.from(older)])) }).toMatchObject({
    songName: '雨の歌',
    TIT2: '雨の歌',
    comment: 'Quiet',
    artist: 'Nobody',
    year: '2009',
    track: '7',
  });
  expect(readId3(Buffer.from('RIFF'))).toBeNull();
});

test('without a browser there is no microphone', () => {
  expect([Microphone.getMicrophone(), Microphone.names]).toEqual([null, []]);
});
