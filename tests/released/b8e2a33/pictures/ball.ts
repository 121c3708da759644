import { MouseEvent, Shape, type Stage, trace } from 'twips';

export default function (stage: Stage) {
  const ball = stage.addChild(new Shape());
  ball.graphics.lineStyle(3, 0x203060, 0.6);
  ball.graphics.beginFill(0xffffff * Math.random());
  ball.graphics.drawCircle(20, 24, 14);
  stage.addEventListener('enterFrame', () => (ball.x += 2.5));
  stage.addEventListener(MouseEvent.CLICK, (event: MouseEvent) => {
    trace('click', event.stageX, event.stageY);
    ball.y = 8;
  });
}
