/** Three discs over a grey ramp, in twelve of the blend modes. */
import {
  BlendMode,
  GradientType,
  Matrix,
  Point,
  Shape,
  Sprite,
  type Stage,
  TextField,
  TextFormat,
} from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0x17151f };

const { NORMAL, MULTIPLY, SCREEN, LIGHTEN, DARKEN, DIFFERENCE } = BlendMode;
const { ADD, SUBTRACT, INVERT, OVERLAY, HARDLIGHT, ERASE } = BlendMode;
const MODES = [
  NORMAL,
  MULTIPLY,
  SCREEN,
  LIGHTEN,
  DARKEN,
  DIFFERENCE,
  ADD,
  SUBTRACT,
  INVERT,
  OVERLAY,
  HARDLIGHT,
  ERASE,
];

export default function blendModes(stage: Stage): void {
  const ramp = new Matrix();
  ramp.createGradientBox(134, 114, Math.PI / 2);

  MODES.forEach((mode, i) => {
    const card = stage.addChild(new Sprite());
    card.x = 28 + (i % 4) * 150;
    card.y = 22 + (i >> 2) * 150;
    // Erasing needs a layer to erase from.
    if (mode === ERASE) card.blendMode = BlendMode.LAYER;
    card.graphics.beginGradientFill(
      GradientType.LINEAR,
      [0xe8e4ee, 0x4a4658],
      [1, 1],
      [0, 255],
      ramp,
    );
    card.graphics.drawRoundRect(0, 0, 134, 114, 24);

    [0xf0452c, 0x2ac98f, 0x3f6cf0].forEach((color, third) => {
      const disc = card.addChild(new Shape());
      const { x, y } = Point.polar(19, (third * 2 * Math.PI) / 3 - Math.PI / 2);
      disc.graphics.beginFill(color);
      disc.graphics.drawCircle(67 + x, 62 + y, 30);
      disc.blendMode = mode;
    });

    const caption = stage.addChild(new TextField());
    caption.defaultTextFormat = new TextFormat('_sans', 13, 0xb9b5c6);
    Object.assign(caption, {
      text: mode,
      x: card.x,
      y: card.y + 118,
      height: 20,
    });
  });
}
