/** Where a `Camera` gets its pictures: from the real one, or from a file that stands in. */
import type { Capture } from './capture.js';
import { createPlayback } from './playback.js';

export interface CameraMode {
  readonly width: number;
  readonly height: number;
  readonly fps: number;
}

export interface CameraInput extends Capture {
  /** To be called at short intervals. */
  pump(): void;
  /** Hears that the mode has changed. */
  adjust(): Promise<void>;
}

/** What an input needs of its camera. */
export interface CameraSink {
  mode(): CameraMode;
  publish(picture: ImageBitmap): void;
}

/** Crops the middle of a picture to the shape of the mode, and scales it to that size. */
async function deliver(source: ImageBitmap | HTMLVideoElement, sink: CameraSink): Promise<void> {
  const { width, height } = sink.mode();
  const [fullWidth, fullHeight] =
    source instanceof ImageBitmap
      ? [source.width, source.height]
      : [source.videoWidth, source.videoHeight];
  const scale = Math.min(fullWidth / width, fullHeight / height);
  const [w, h] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  const size = { resizeWidth: width, resizeHeight: height, resizeQuality: 'medium' } as const;
  sink.publish(
    await createImageBitmap(source, (fullWidth - w) >> 1, (fullHeight - h) >> 1, w, h, size),
  );
}

export async function openCamera(sink: CameraSink): Promise<CameraInput> {
  const constraints = (): MediaTrackConstraints => {
    const { width, height, fps } = sink.mode();
    return { width, height, frameRate: fps };
  };
  const stream = await navigator.mediaDevices.getUserMedia({ video: constraints() });
  const [track] = stream.getVideoTracks();
  const playback = createPlayback((element) => deliver(element, sink));
  const close = (): void => {
    track.stop();
    playback.close();
  };
  await playback.open(stream).catch((error) => {
    close();
    throw error;
  });
  return { close, pump() {}, adjust: () => track.applyConstraints(constraints()) };
}

/** Shows a still picture, or goes round and round a video. */
export async function openFootage(url: string, sink: CameraSink): Promise<CameraInput> {
  const file = await (await fetch(url)).blob();
  const still = await createImageBitmap(file).catch(() => null);
  if (still) {
    await deliver(still, sink);
    return { close: () => still.close(), pump() {}, adjust: () => deliver(still, sink) };
  }
  const playback = createPlayback((element) => deliver(element, sink));
  playback.element.loop = true;
  await playback.open(file);
  playback.play();
  return {
    close: () => playback.close(),
    pump: () => playback.pump(),
    adjust: () => deliver(playback.element, sink),
  };
}
