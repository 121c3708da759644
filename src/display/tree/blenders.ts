import type { Blender } from '../../gpu/index.js';
import type { Node } from './node.js';

/** The few nodes that have a `blendShader`. It counts only while their blend mode is `shader`. */
export const blenders = new WeakMap<Node, Blender>();
