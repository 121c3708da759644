/**
 * The trace of four pendulums that slowly run down: 9,000 thin segments,
 * cleared and drawn again on every frame. Click for another tuning.
 */
import { Event, MouseEvent, Shape, type Stage } from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0x0d1020,
  frameRate: 60,
};

const TUNINGS = [
  [1, -4],
  [2, 3],
  [1, -2],
  [2, -3],
  [1, 3],
];

/** From gold through rose to blue. */
function colorAt(share: number): number {
  const channel = (phase: number): number =>
    160 + 95 * Math.cos(share * 4.2 + phase);
  return (channel(-0.6) << 16) | (channel(1.1) << 8) | channel(2.9);
}

export default function harmonograph(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;
  let tuning = 0;
  let phase = 0.6;

  function draw(): void {
    const [slow, fast] = TUNINGS[tuning % TUNINGS.length];
    g.clear();
    for (let i = 0; i <= 9000; i++) {
      const t = i * 0.035;
      const swing = Math.exp(-t / 200);
      const drift = (fast + 0.006) * t + phase;
      const x = 320 + swing * (170 * Math.sin(slow * t) + 95 * Math.sin(drift));
      const y =
        240 +
        swing * (135 * Math.cos(slow * t) + 85 * Math.cos(drift + t * 0.004));
      if (i === 0) g.moveTo(x, y);
      else g.lineTo(x, y);
      if (i % 100 === 0) g.lineStyle(1, colorAt(i / 9000), 0.55);
    }
    phase += 0.004;
  }

  stage.addEventListener(MouseEvent.CLICK, () => tuning++);
  stage.addEventListener(Event.ENTER_FRAME, draw);
  draw();
}
