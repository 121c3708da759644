import type * as Twips from 'twips';
import { type FeedbackScene, HEIGHT, WIDTH } from '../scenes/scene.js';
import type { Draw } from './engine.js';

export type Flash = Pick<
  typeof Twips,
  'BitmapData' | 'BlurFilter' | 'ColorTransform' | 'Point' | 'Shape'
>;

/** The classic trail effect. The same code runs on any implementation of Flash's classes. */
export function feedbackLoop(
  flash: Flash,
  { dots }: FeedbackScene,
): { bitmap: Twips.BitmapData; draw: Draw } {
  const bitmap = new flash.BitmapData(WIDTH, HEIGHT, false, 0x000000);
  const { rect } = bitmap;
  const origin = new flash.Point();
  // OpenFL rounds a box up to an odd width.
  const blur = new flash.BlurFilter(5, 5, 1);
  const fade = new flash.ColorTransform(0.94, 0.9, 0.96);
  const shape = new flash.Shape();
  const { graphics } = shape;
  const draw = (): void => {
    bitmap.applyFilter(bitmap, rect, origin, blur);
    bitmap.colorTransform(rect, fade);
    bitmap.scroll(0, -2);
    graphics.clear();
    for (const { color, pose } of dots) {
      graphics.beginFill(color);
      graphics.drawCircle(pose.x, pose.y, 8);
      graphics.endFill();
    }
    bitmap.draw(shape);
  };
  return { bitmap, draw };
}
