/**
 * One badge under each of the filters. A filtered object is filtered again only
 * when it changes.
 */
import {
  BevelFilter,
  BitmapData,
  BlurFilter,
  ColorMatrixFilter,
  ConvolutionFilter,
  DisplacementMapFilter,
  DropShadowFilter,
  GlowFilter,
  GradientBevelFilter,
  GradientGlowFilter,
  Point,
  Shape,
  type Stage,
  TextField,
  TextFormat,
} from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0xeee8dc };

export default function filters(stage: Stage): void {
  const ripples = new BitmapData(128, 128, false);
  ripples.perlinNoise(18, 18, 1, 7, false, true);
  const swapRedAndBlue = [
    0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0,
  ];

  Object.entries({
    Blur: new BlurFilter(8, 8, 2),
    Glow: new GlowFilter(0xffa000, 1, 20, 20, 2, 2),
    'Drop shadow': new DropShadowFilter(7, 60, 0x40301c, 0.6, 10, 10, 1, 2),
    Bevel: new BevelFilter(4, 45, 0xffffff, 0.8, 0x400000, 0.8, 5, 5, 1, 2),
    'Gradient glow': new GradientGlowFilter(
      0,
      0,
      [0x2a9d8f, 0x2a9d8f, 0xffffff],
      [0, 1, 1],
      [0, 110, 255],
      16,
      16,
      2.5,
      2,
      'outer',
    ),
    'Gradient bevel': new GradientBevelFilter(
      6,
      45,
      [0xffe08a, 0xe8452c, 0x2b2a8f],
      [1, 0, 1],
      [0, 128, 255],
      8,
      8,
      1,
      2,
    ),
    'Colour matrix': new ColorMatrixFilter(swapRedAndBlue),
    Convolution: new ConvolutionFilter(3, 3, [-2, -1, 0, -1, 1, 1, 0, 1, 2]),
    Displacement: new DisplacementMapFilter(
      ripples,
      new Point(),
      1,
      2,
      24,
      24,
      'color',
    ),
  }).forEach(([text, filter], i) => {
    const badge = stage.addChild(new Shape());
    badge.x = 125 + (i % 3) * 195;
    badge.y = 72 + Math.floor(i / 3) * 150;
    badge.graphics.beginFill(0xe8452c);
    badge.graphics.drawRoundRect(-44, -44, 88, 88, 40);
    badge.graphics.drawCircle(0, 0, 24);
    badge.graphics.beginFill(0xf6b93b);
    badge.graphics.drawCircle(0, 0, 12);
    badge.filters = [filter];

    const format = Object.assign(new TextFormat('_sans', 14, 0x55505a), {
      align: 'center',
    });
    Object.assign(stage.addChild(new TextField()), {
      defaultTextFormat: format,
      text,
      x: badge.x - 50,
      y: badge.y + 58,
      height: 22,
    });
  });
}
