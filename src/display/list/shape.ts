import type { Graphics } from '../../graphics/index.js';
import { NODE } from '../tree/node.js';
import { DisplayObject } from './display-object.js';
import { graphicsFor } from './own-graphics.js';

/**
 * The lightest thing to draw on: it has no children and takes no input.
 * @flash flash.display
 */
export class Shape extends DisplayObject {
  readonly #graphics = graphicsFor(this[NODE]);

  /** What it draws. */
  get graphics(): Graphics {
    return this.#graphics;
  }
}
