import type { PointLike } from '../../src/fit/index.js';

/**
 * A stroke as a mouse reports it: whole pixels, a speed that swells and fades, repeats where the
 * hand rests, and now and then a corner, into which it slows.
 */
export function mouseStroke(seed: number): PointLike[] {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const random = (low: number, high: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return low + ((state >>> 8) / 2 ** 24) * (high - low);
  };

  const points: PointLike[] = [];
  let [x, y, heading] = [random(0, 800), random(0, 600), random(0, 2 * Math.PI)];
  const topSpeed = random(2, 18);
  for (let legs = Math.floor(random(1, 5)); legs > 0; legs--) {
    const steps = Math.floor(random(15, 90));
    const [bend, sway, wavelength] = [random(-0.012, 0.012), random(0, 0.03), random(20, 90)];
    let travelled = random(0, 500);
    for (let step = 0; step < steps; step++) {
      const speed = topSpeed * Math.sin((Math.PI * (step + 0.5)) / steps) * random(0.6, 1.4);
      travelled += speed;
      heading += speed * (bend + sway * Math.sin(travelled / wavelength)) + random(-0.03, 0.03);
      x += speed * Math.cos(heading);
      y += speed * Math.sin(heading);
      const pixel = { x: Math.floor(x), y: Math.floor(y) };
      points.push(pixel);
      if (random(0, 1) < 0.05) points.push({ ...pixel });
    }
    heading += random(1, 2.8) * Math.sign(random(-1, 1));
  }
  return points;
}
