export type { FrameStats } from '../../gpu/index.js';
export * from './constants.js';
export { createStage } from './create-stage.js';
export type { StageOptions } from './options.js';
export type { Program } from './program.js';
export { Stage } from './stage.js';
export { Multitouch, MultitouchInputMode } from './touch.js';
