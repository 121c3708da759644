export { describeNode } from './draw-node.js';
export { isCached } from './extent.js';
export { Screen, type StageView } from './screen.js';
