import { Graphics, type Renderer } from 'pixi.js';

/** The leanest way to start PixiJS: one renderer, and none of the optional extensions. */
export async function drawCircle(renderer: Renderer, canvas: HTMLCanvasElement): Promise<void> {
  await renderer.init({
    canvas,
    width: 550,
    height: 400,
    background: 0xffffff,
    antialias: true,
    skipExtensionImports: true,
  });
  renderer.render(new Graphics().circle(100, 100, 60).fill(0xff6600));
}
