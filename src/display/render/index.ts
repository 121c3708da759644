export { describeNode } from './draw-node.js';
export { Screen, type StageView } from './screen.js';
