/** Where a `Microphone` gets its samples: from the real one, or from a file that stands in. */
import type { Capture } from './capture.js';
import { decodeSound, SAMPLE_RATE, sampleClock } from './pcm.js';
import { audioContext } from './speakers.js';

/** The most that an `AnalyserNode` remembers: three quarters of a second. */
const REMEMBERED = 32768;

export interface MicrophoneInput extends Capture {
  /** The samples, at `SAMPLE_RATE`, that have come since the last call. */
  read(): Float32Array;
  /** Plays the input through the speakers, unless `volume` is 0. */
  monitor?(volume: number): void;
}

/** Polls an analyser, since a worklet would need a script file or a looser content policy. */
export async function openMicrophone(echoCancellation: boolean): Promise<MicrophoneInput> {
  const context = audioContext()!;
  const stream = await navigator.mediaDevices.getUserMedia({ audio: { echoCancellation } });
  // A page that is capturing may start sound without a gesture.
  void context.resume();
  const source = context.createMediaStreamSource(stream);
  const analyser = source.connect(
    new AnalyserNode(context, { fftSize: REMEMBERED }),
  ) as AnalyserNode;
  const monitor = source.connect(new GainNode(context, { gain: 0 })) as GainNode;
  monitor.connect(context.destination);
  const latest = new Float32Array(REMEMBERED);
  let readAt = context.currentTime;
  return {
    read() {
      const { currentTime } = context;
      analyser.getFloatTimeDomainData(latest);
      const count = Math.min(Math.round((currentTime - readAt) * SAMPLE_RATE), REMEMBERED);
      readAt = currentTime;
      return latest.subarray(REMEMBERED - count);
    },
    monitor: (volume) => void (monitor.gain.value = volume),
    close() {
      monitor.disconnect();
      for (const track of stream.getTracks()) track.stop();
    },
  };
}

/** Goes round and round a recording, by the page's clock. */
export async function openRecording(url: string): Promise<MicrophoneInput> {
  const { left, right } = await decodeSound(new Uint8Array(await (await fetch(url)).arrayBuffer()));
  const origin = sampleClock();
  let position = 0;
  return {
    read: () =>
      Float32Array.from({ length: sampleClock() - origin - position }, () => {
        const at = position++ % left.length;
        return (left[at] + right[at]) / 2;
      }),
    close() {},
  };
}
