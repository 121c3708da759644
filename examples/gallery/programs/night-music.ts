/**
 * A tune that is made as it plays, sample by sample. Its spectrum raises the
 * hills, and its wave circles the moon. Click to turn the sound off and on.
 */
import {
  ByteArray,
  Event,
  GradientType,
  type Graphics,
  Matrix,
  MouseEvent,
  SampleDataEvent,
  Shape,
  Sound,
  type SoundChannel,
  SoundMixer,
  SoundTransform,
  type Stage,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0x0a0820,
  frameRate: 30,
};

/** Seconds from one note to the next. */
const BEAT = 0.19;
/** Semitones above a low A. Each chord lasts for two turns of the pattern. */
const CHORDS = [
  [0, 19, 24, 27, 31, 38],
  [-4, 15, 24, 27, 31, 36],
  [3, 19, 22, 27, 34, 39],
  [-2, 17, 22, 26, 29, 36],
];
const PATTERN = [0, 2, 4, 1, 5, 3, 4, 2];

/** Adds up the six latest notes: bells, by frequency modulation. */
function sampleAt(time: number): [left: number, right: number] {
  const latest = Math.floor(time / BEAT);
  let [left, right] = [0, 0];
  for (let note = Math.max(0, latest - 5); note <= latest; note++) {
    const age = time - note * BEAT;
    const pitch = CHORDS[(note >> 4) % 4][PATTERN[note % 8]];
    const phase = 2 * Math.PI * 110 * 2 ** (pitch / 12) * age;
    const swell = Math.min(1, age * 200) * (1 - age / (6 * BEAT)) ** 3;
    const tone = Math.sin(phase + 1.6 * swell * Math.sin(2 * phase));
    const pan = 0.5 + 0.35 * Math.sin(note * 2.4);
    left += 0.3 * swell * tone * (1 - pan);
    right += 0.3 * swell * tone * pan;
  }
  return [left, right];
}

/** The 256 values for the left side, and the 256 for the right. */
function listen(asFrequencies: boolean): number[] {
  const bytes = new ByteArray();
  SoundMixer.computeSpectrum(bytes, asFrequencies, asFrequencies ? 1 : 0);
  return Array.from({ length: 512 }, () => bytes.readFloat());
}

function fillDownwards(
  g: Graphics,
  colors: number[],
  from: number,
  to: number,
): void {
  const box = new Matrix();
  box.createGradientBox(1, to - from, Math.PI / 2, 0, from);
  const ratios = colors.map((_, i) => (255 * i) / (colors.length - 1));
  g.beginGradientFill(
    GradientType.LINEAR,
    colors,
    colors.map(() => 1),
    ratios,
    box,
  );
}

function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number => {
    const [a, b] = [(from >> shift) & 255, (to >> shift) & 255];
    return (a + (b - a) * share) << shift;
  };
  return channel(16) | channel(8) | channel(0);
}

function drawSky(g: Graphics): void {
  fillDownwards(g, [0x0a0820, 0x2b1655, 0x8f2f74, 0xff9466], 0, 300);
  g.drawRect(0, 0, 640, 300);
  for (let star = 1; star <= 110; star++) {
    const y = 200 * ((star * 0.5698) % 1) ** 1.4;
    g.beginFill(0xffffff, 0.9 - y / 230);
    g.drawCircle(((star * star * 0.7549) % 1) * 640, y, 0.5 + (star % 4) / 5);
  }
  fillDownwards(g, [0xfff6d8, 0xffb38a], 90, 190);
  g.drawCircle(320, 140, 50);
}

function drawHalo(g: Graphics, wave: number[], age: number): void {
  g.lineStyle(1.6 - age / 6, mix(0xffe9c4, 0xff5fa2, age / 6), 1 - age / 6.5);
  for (let i = 0; i <= 256; i++) {
    const angle = Math.PI * (0.5 + i / 128);
    // It fades towards its ends, so that they meet.
    const swing = 55 * wave[i % 256] * Math.sin((Math.PI * i) / 256);
    const radius = 70 + age * 7 + swing;
    const x = 320 + radius * Math.cos(angle);
    const y = 140 + radius * Math.sin(angle);
    if (i === 0) g.moveTo(x, y);
    else g.lineTo(x, y);
  }
}

const RIDGES = 26;
const POINTS = 128;

/** Low notes are in the middle, with each speaker's high ones to its side. */
function ridgeOf(spectrum: number[], before: number[]): number[] {
  return before.map((height, point) => {
    const bin =
      Math.abs(point - POINTS / 2) * 2 + (point < POINTS / 2 ? 0 : 256);
    const level = Math.hypot(...spectrum.slice(bin, bin + 5)) ** 2 / 2.2;
    return height + (level - height) * 0.4;
  });
}

/** `nearness` is 0 at the horizon, and 1 at the foot of the stage. */
function drawRidge(g: Graphics, heights: number[], nearness: number): void {
  const ground = 282 + 200 * nearness ** 1.7;
  const step = 5.2 + 3 * nearness;
  const points = heights.flatMap((height, point) => {
    const x = 320 + (point - POINTS / 2) * step;
    const roll = 1 + Math.sin(x / 47 + nearness * 9) * Math.sin(x / 113 + 2);
    return [x, ground - (height + roll * 0.3) * (22 + 14 * nearness)];
  });
  const commands = heights.map((_, point) => (point === 0 ? 1 : 2));
  g.lineStyle();
  g.beginFill(mix(0x6a2468, 0x080618, Math.sqrt(nearness)));
  g.drawPath(
    [...commands, 2, 2],
    [...points, 900, ground + 40, -260, ground + 40],
  );
  g.endFill();
  g.lineStyle(0.8 + nearness, mix(0xffb38a, 0x4fd8ff, nearness), 0.9);
  g.drawPath(commands, points);
}

export default function nightMusic(stage: Stage): void {
  drawSky(stage.addChild(new Shape()).graphics);
  const g = stage.addChild(new Shape()).graphics;
  const waves: number[][] = Array(6).fill(Array(256).fill(0));
  const ridges: number[][] = Array(RIDGES).fill(Array(POINTS + 1).fill(0));

  const sound = new Sound();
  sound.addEventListener(
    SampleDataEvent.SAMPLE_DATA,
    (event: SampleDataEvent) => {
      for (let i = 0; i < 2048; i++) {
        for (const side of sampleAt((event.position + i) / 44100))
          event.data.writeFloat(side);
      }
    },
  );

  function draw(): void {
    g.clear();
    waves.forEach((wave, age) => drawHalo(g, wave, age));
    ridges.forEach((ridge, age) => drawRidge(g, ridge, age / (RIDGES - 1)));
  }

  let channel: SoundChannel | undefined;
  stage.addEventListener(Event.ENTER_FRAME, () => {
    channel ??= sound.play();
    waves.unshift(listen(false));
    ridges.unshift(ridgeOf(listen(true), ridges[0]));
    waves.pop();
    ridges.pop();
    draw();
  });
  stage.addEventListener(MouseEvent.CLICK, () => {
    if (!channel) return;
    channel.soundTransform = new SoundTransform(
      1 - channel.soundTransform.volume,
    );
  });
  draw();
}
