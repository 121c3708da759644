export { ArgumentError, trace } from './lang/index.js';
export type { int, uint, Vector, VectorLike } from './lang/index.js';
export * from './geom/index.js';
export * from './platform/index.js';
export * from './display/index.js';
export {
  CapsStyle,
  GradientType,
  Graphics,
  GraphicsBitmapFill,
  GraphicsEndFill,
  GraphicsGradientFill,
  GraphicsPath,
  GraphicsPathCommand,
  GraphicsPathWinding,
  GraphicsShaderFill,
  GraphicsSolidFill,
  GraphicsStroke,
  GraphicsTrianglePath,
  InterpolationMethod,
  JointStyle,
  LineScaleMode,
  SpreadMethod,
  TriangleCulling,
} from './graphics/index.js';
export type {
  IGraphicsData,
  IGraphicsFill,
  IGraphicsPath,
  IGraphicsStroke,
} from './graphics/index.js';
