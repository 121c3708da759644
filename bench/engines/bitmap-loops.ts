// The scenes that are written against `BitmapData`. The same code runs on any implementation of
// Flash's classes.

import type * as Twips from 'twips';
import {
  BACKGROUND,
  type FeedbackScene,
  HEIGHT,
  type StampsScene,
  WIDTH,
} from '../scenes/scene.js';
import type { Draw } from './engine.js';

export type Flash = Pick<
  typeof Twips,
  'BitmapData' | 'BlurFilter' | 'ColorTransform' | 'Point' | 'Shape'
>;

interface BitmapLoop {
  bitmap: Twips.BitmapData;
  draw: Draw;
}

const STAMP_LENGTH = 30;

export function bitmapLoop(flash: Flash, scene: FeedbackScene | StampsScene): BitmapLoop {
  return scene.kind === 'feedback' ? feedbackLoop(flash, scene) : stampLoop(flash, scene);
}

function stampLoop(flash: Flash, { stamps }: StampsScene): BitmapLoop {
  const bitmap = new flash.BitmapData(WIDTH, HEIGHT, false, BACKGROUND);
  const { rect } = bitmap;
  const shape = new flash.Shape();
  const { graphics } = shape;
  const draw = (): void => {
    bitmap.fillRect(rect, BACKGROUND);
    for (const { color, pose } of stamps) {
      const { x, y, radians } = pose;
      graphics.clear();
      graphics.lineStyle(2, color);
      graphics.moveTo(x, y);
      graphics.lineTo(x + STAMP_LENGTH * Math.cos(radians), y + STAMP_LENGTH * Math.sin(radians));
      bitmap.draw(shape);
    }
  };
  return { bitmap, draw };
}

/** The classic trail effect. */
function feedbackLoop(flash: Flash, { dots }: FeedbackScene): BitmapLoop {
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
