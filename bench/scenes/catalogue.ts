import * as animations from './animations.js';
import { lion } from './lion.js';
import type { ArtworkPath, Scene } from './scene.js';

export interface SceneEntry {
  summary: string;
  /** How many objects, segments or triangles it has. */
  count: number;
  /** The most frames that are timed. */
  frames: number;
  make(count: number, artwork?: ArtworkPath[]): Scene;
}

export const SCENES = {
  sprites: {
    summary: '5,000 filled and stroked shapes, moving and turning',
    count: 5000,
    frames: 11,
    make: (count) => animations.sprites(count),
  },
  redraw: {
    summary: '1,000 translucent shapes, cleared and redrawn',
    count: 1000,
    frames: 11,
    make: animations.redraw,
  },
  lines: {
    summary: '200 thin polylines of 100 segments, redrawn',
    count: 200,
    frames: 15,
    make: (count) => animations.lines(count, 100, null),
  },
  artwork: {
    summary: 'An illustration of large overlapping paths, zooming',
    count: 138,
    frames: 11,
    make: (count, paths = lion().slice(0, count)) => animations.artwork(paths),
  },
  fills: {
    summary: '1,000 shapes with gradient and bitmap fills, moving and turning',
    count: 1000,
    frames: 11,
    make: animations.fills,
  },
  mesh: {
    summary: 'A waving mesh of 20,000 textured triangles',
    count: 20_000,
    frames: 15,
    make: animations.mesh,
  },
  filters: {
    summary: '100 moving sprites, each under a blur that changes',
    count: 100,
    frames: 11,
    make: (count) => animations.filters(count, null),
  },
  glows: {
    summary: '100 turning shapes, each with a glow',
    count: 100,
    frames: 11,
    make: (count) => animations.filters(count, 0x2060ff),
  },
  screens: {
    summary: '200 turning shapes in the blend mode screen',
    count: 200,
    frames: 11,
    make: animations.screens,
  },
  waves: {
    summary: '100 polylines of 100 segments across the stage, redrawn',
    count: 100,
    frames: 11,
    make: (count) => animations.waves(count, 100),
  },
  stamps: {
    summary: '500 short lines, each drawn by its own BitmapData.draw',
    count: 500,
    frames: 11,
    make: animations.stamps,
  },
  feedback: {
    summary: '300 dots drawn into a bitmap that is blurred, faded and scrolled',
    count: 300,
    frames: 11,
    make: animations.feedback,
  },
  cards: {
    summary: '1,000 filled and stroked cards, moving and turning in perspective',
    count: 1000,
    frames: 11,
    make: animations.cards,
  },
  still: {
    summary: 'The sprites, with nothing moving',
    count: 5000,
    frames: 15,
    make: (count) => animations.sprites(count, count),
  },
  mover: {
    summary: 'One small shape moving over the still sprites',
    count: 5000,
    frames: 15,
    make: (count) => animations.sprites(count + 1, count),
  },
  path: {
    summary: 'One long filled and stroked path, redrawn',
    count: 5000,
    frames: 11,
    make: (count) => animations.lines(1, count, 0xffd9a0),
  },
} satisfies Record<string, SceneEntry>;

export type SceneName = keyof typeof SCENES;

/** The scenes on which engines are compared. The others serve Twips's own measures. */
export const RACES: SceneName[] = [
  'sprites',
  'redraw',
  'lines',
  'artwork',
  'fills',
  'mesh',
  'filters',
  'glows',
  'screens',
  'waves',
  'stamps',
  'feedback',
  'cards',
];
