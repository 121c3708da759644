/**
 * One outline, stretched under each `LineScaleMode`. The mode says which of the
 * two scales makes the line thicker.
 */
import {
  Event,
  LineScaleMode,
  Shape,
  type Stage,
  TextField,
  TextFormat,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfaf3e3,
  frameRate: 60,
};

export default function scaleModes(stage: Stage): void {
  const { NORMAL, NONE, HORIZONTAL, VERTICAL } = LineScaleMode;
  const shapes = [NORMAL, NONE, HORIZONTAL, VERTICAL].map((mode, i) => {
    const shape = stage.addChild(new Shape());
    shape.x = 175 + (i % 2) * 290;
    shape.y = 115 + (i >> 1) * 220;
    shape.graphics.lineStyle(3, 0x1f4e79, 1, false, mode);
    shape.graphics.beginFill(0xf6b93b);
    shape.graphics.drawRoundRect(-20, -14, 40, 28, 16);

    const label = stage.addChild(new TextField());
    label.defaultTextFormat = Object.assign(
      new TextFormat('_sans', 16, 0x1f4e79),
      {
        align: 'center',
      },
    );
    Object.assign(label, {
      text: mode,
      x: shape.x - 50,
      y: shape.y + 82,
      height: 24,
    });
    return shape;
  });

  let time = 0.6;
  function stretch(): void {
    time += 0.015;
    for (const shape of shapes) {
      shape.scaleX = 3.2 + 2 * Math.sin(time * 2);
      shape.scaleY = 3 - 1.6 * Math.sin(time);
    }
  }
  stage.addEventListener(Event.ENTER_FRAME, stretch);
  stretch();
}
