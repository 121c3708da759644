export { drawNode } from './draw-node.js';
export { Screen, type View } from './screen.js';
