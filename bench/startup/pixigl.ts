import { WebGLRenderer } from 'pixi.js';
import { announce } from './announce.js';
import { drawCircle } from './pixi-circle.js';

announce(async (canvas) => {
  const renderer = new WebGLRenderer();
  await drawCircle(renderer, canvas);
  const { gl } = renderer;
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
});
