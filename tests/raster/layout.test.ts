import { expect, test } from 'vitest';
import * as constants from '../../src/gpu/raster/layout.js';
import { STAGES } from '../../src/gpu/raster/stages.js';
import { IN_CURVE, ON_HORIZONTAL_EDGE, ON_VERTICAL_EDGE } from '../../src/graphics/index.js';
import cover from '../../wgsl/raster/cover.wgsl?raw';
import layout from '../../wgsl/raster/layout.wgsl?raw';
import texture from '../../wgsl/raster/texture.wgsl?raw';

test('the CPU and the shaders agree on their constants', () => {
  const declared = [...(layout + cover + texture).matchAll(/^const (\w+) = (\w+)u;/gm)];
  const inShaders = Object.fromEntries(declared.map(([, name, value]) => [name, Number(value)]));
  expect(inShaders).toMatchObject({ ...constants, IN_CURVE, ON_HORIZONTAL_EDGE, ON_VERTICAL_EDGE });
});

test('the CPU and the shaders agree on the order of the stages', () => {
  expect([...layout.matchAll(/(\w+): Jobs,/g)].map(([, name]) => name)).toEqual(STAGES);
});
