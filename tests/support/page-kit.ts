// Helpers inside a test page, where they are the global `kit`.

import { currentGpu } from '../../src/gpu/index.js';
import * as twips from '../../src/index.js';

export { acquireGpu, currentGpu } from '../../src/gpu/index.js';

/** Runs `action`, and waits until any GPU error that it caused has been reported. */
export async function settled(action) {
  const result = await action();
  await currentGpu()?.device.queue.onSubmittedWorkDone();
  await new Promise((later) => setTimeout(later));
  return result;
}

/** A stage, 32 pixels square unless told otherwise, that draws only when asked. */
export function newStage(options = {}) {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const defaults = { width: 32, height: 32, backgroundColor: 0xffffff, pixelRatio: 1 };
  return twips
    .createStage({ canvas, autoStart: false, ...defaults, ...options })
    .then((stage) => ({ stage, canvas }));
}

/** The RGBA bytes that a canvas shows. */
export function pixelsOf(canvas) {
  const { width, height } = canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, width, height).data;
}

/** What `Picture.from` takes. */
export function pictureOf(canvas) {
  const bytes = pixelsOf(canvas);
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return { width: canvas.width, height: canvas.height, base64: btoa(text) };
}

export async function draw(code, options, ...args) {
  const { stage, canvas } = await newStage(options);
  try {
    await code(twips, stage, ...args);
    stage.render();
    return pictureOf(canvas);
  } finally {
    stage.dispose();
    canvas.remove();
  }
}

/** Adds a shape to `parent`, lets `trace` draw on it, and gives it the properties. */
export function shape(parent, trace, properties = {}) {
  const added = parent.addChild(new twips.Shape());
  trace(added.graphics);
  return Object.assign(added, properties);
}

/** Adds a shape that is one filled rectangle. */
export function rect(parent, color, [x, y, width, height], properties = {}) {
  const trace = (g) => (g.beginFill(color), g.drawRect(x, y, width, height));
  return shape(parent, trace, properties);
}
