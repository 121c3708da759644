// A scene is plain data that every engine reads. Its `advance` moves that data to a frame, outside
// the timed part, so an engine is charged for its own work only.

export const WIDTH = 1280;
export const HEIGHT = 720;
export const BACKGROUND = 0xffffff;

/** A closed outline of quadratics: a start point, then a control point and an anchor for each. */
export type Outline = Float64Array;

export interface Texture {
  size: number;
  /** Opaque RGBA. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** Evenly spaced colours: along x from `-radius` to `radius`, or outwards from the origin. */
export interface Gradient {
  kind: 'linear' | 'radial';
  colors: number[];
  radius: number;
}

/** Scenes share their paints between sprites, so an engine may make one object for each. */
export type Paint =
  { kind: 'solid'; color: number } | Gradient | { kind: 'bitmap'; texture: Texture };

export interface Pose {
  x: number;
  y: number;
  radians: number;
}

export const OUTLINE_COLOR = 0x20242c;
export const OUTLINE_WIDTH = 2;
/** Of the fills of `RedrawScene`, and of polylines. */
export const TRANSLUCENT = 0.6;

interface Animated {
  advance(frame: number): void;
}

/** Shapes that keep their outlines. Those before `firstMoving` keep their poses too. */
export interface SpritesScene extends Animated {
  kind: 'sprites';
  sprites: { outline: Outline; paint: Paint; isStroked: boolean; pose: Pose }[];
  firstMoving: number;
  /** Whether the moving ones have the blend mode `screen`. */
  isScreened?: boolean;
}

/** Shapes whose outlines, in stage coordinates, change in every frame. */
export interface RedrawScene extends Animated {
  kind: 'redraw';
  shapes: { outline: Outline; color: number }[];
}

/** Polylines one pixel wide that change in every frame. One with a fill is closed, and even-odd. */
export interface LinesScene extends Animated {
  kind: 'lines';
  lines: { points: Float64Array; color: number; fill: number | null }[];
}

export const MOVE_TO = 1;
export const LINE_TO = 2;
export const CURVE_TO = 3;
export const CUBIC_CURVE_TO = 6;

/** The arguments of `drawPath` with their style. Fills are even-odd. */
export interface ArtworkPath {
  fill: number | null;
  stroke: number | null;
  thickness: number;
  commands: number[];
  data: number[];
}

export interface ArtworkScene extends Animated {
  kind: 'artwork';
  paths: ArtworkPath[];
  view: { x: number; y: number; scale: number };
}

export interface MeshScene extends Animated {
  kind: 'mesh';
  texture: Texture;
  vertices: Float32Array;
  uvs: Float32Array;
  indices: Uint32Array;
}

/** Sprites under a blur whose standard deviation changes, so that no engine can keep the result. */
export interface FiltersScene extends Animated {
  kind: 'filters';
  sprites: { outline: Outline; color: number; pose: Pose; sigma: number }[];
  /** If there is one, the blur has this colour and lies behind the sharp sprite. */
  glow: number | null;
}

/** Dots drawn into a bitmap that is blurred, faded and scrolled in every frame. */
export interface FeedbackScene extends Animated {
  kind: 'feedback';
  dots: { color: number; pose: Pose }[];
}

/** Short lines, each drawn by a call of its own into a bitmap that is wiped in every frame. */
export interface StampsScene extends Animated {
  kind: 'stamps';
  stamps: { color: number; pose: Pose }[];
}

/** The eye of `CardsScene` is this far in front of the middle of the picture. */
export const FOCAL_LENGTH = 1000;

/** Filled and stroked shapes in perspective. A pose's angle is a turn about the y axis. */
export interface CardsScene extends Animated {
  kind: 'cards';
  cards: { outline: Outline; color: number; pose: Pose }[];
}

export type Scene =
  | SpritesScene
  | RedrawScene
  | LinesScene
  | ArtworkScene
  | MeshScene
  | FiltersScene
  | FeedbackScene
  | StampsScene
  | CardsScene;
