import { expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage({ preferences: { 'privacy.resistFingerprinting': true } });

test('privacy.resistFingerprinting is named, and erases no drawing', async () => {
  const seen = await page.run(async (twips) => {
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    await kit.newStage({ width: 32, height: 32 });
    const bitmap = new twips.BitmapData(32, 32, false, 0x102030);
    bitmap.draw(kit.rect(new twips.Sprite(), 0x336699, [0, 0, 16, 32]));
    const alpha = bitmap.getPixel32(0, 0) >>> 24;
    const exact = await twips.readPixels(bitmap);
    return { warnings, alpha, exact: [exact.getPixel(0, 0), exact.getPixel(31, 0)] };
  });
  expect(seen).toEqual({
    warnings: [expect.stringMatching(/privacy\.resistFingerprinting/)],
    alpha: 255,
    exact: [0x336699, 0x102030],
  });
});
