export { generateActionScript, generateTypeScript } from './code/generate.js';
export { classNameOf } from './code/names.js';
export { SceneFileError } from './file/locate.js';
export { openScene } from './file/open.js';
export { saveScene } from './file/save.js';
export type {
  BevelSettings,
  BlurSettings,
  ControlPoint,
  Figure,
  GradientFill,
  Ink,
  LayerBlendMode,
  LayerData,
  LayerFill,
  LayerLine,
  LayerMask,
  LayerTransform,
  LightSettings,
  ShadowSettings,
  SolidFill,
} from './layer-data.js';
export { SceneGraph } from './scene-graph.js';
export { StrokeLayer } from './stroke-layer.js';
export { openSvg, type OpenedSvg } from './svg/read/open.js';
export type { SvgNote } from './svg/read/note.js';
export { saveSvg } from './svg/write/save.js';
export { TabPane } from './widgets/tab-pane.js';
export { WidgetSprite } from './widgets/widget-sprite.js';
