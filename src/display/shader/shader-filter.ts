import type { int } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { BitmapFilter } from '../filters/bitmap-filter.js';
import { clamped } from '../filters/parameters.js';
import { dataOf, type Shader } from './shader.js';
import { Snapshot } from './snapshot.js';

/** More would pass the limit of any surface. */
const MAX_EXTENSION = 8191;

/**
 * Runs a `Shader` over a picture, which becomes its first input. The shader's coordinates are
 * stage pixels from that picture's top left corner.
 * @flash flash.filters
 */
export class ShaderFilter extends BitmapFilter {
  #shader: Shader | null;
  #extensions = { left: 0, top: 0, right: 0, bottom: 0 };

  constructor(shader: Shader | null = null) {
    super();
    this.#shader = shader;
  }

  /** Its parameters count as they are when the filter is assigned or applied. */
  get shader(): Shader {
    return this.#shader!;
  }
  set shader(value: Shader | null) {
    this.#shader = value;
  }

  /** How many pixels the shader draws beyond the picture's left edge. */
  get leftExtension(): int {
    return this.#extensions.left;
  }
  set leftExtension(value: int) {
    this.#extend('left', value);
  }

  /** The same for the top edge. */
  get topExtension(): int {
    return this.#extensions.top;
  }
  set topExtension(value: int) {
    this.#extend('top', value);
  }

  /** The same for the right edge. */
  get rightExtension(): int {
    return this.#extensions.right;
  }
  set rightExtension(value: int) {
    this.#extend('right', value);
  }

  /** The same for the bottom edge. */
  get bottomExtension(): int {
    return this.#extensions.bottom;
  }
  set bottomExtension(value: int) {
    this.#extend('bottom', value);
  }

  /** The copy shares this one's shader. */
  override clone(): ShaderFilter {
    const clone = new ShaderFilter(this.#shader);
    clone.#extensions = this.#extensions;
    return clone;
  }

  /** @internal */
  override [OPERATION](): Operation {
    const snapshot = new Snapshot(dataOf(this.#shader!), 'filter');
    const { left, top, right, bottom } = this.#extensions;
    return {
      images: snapshot.images,
      takesWholeSource: snapshot.program.language === 'pixelBender',
      padding: (zoom) => ({
        left: Math.ceil(left * zoom),
        top: Math.ceil(top * zoom),
        right: Math.ceil(right * zoom),
        bottom: Math.ceil(bottom * zoom),
      }),
      run(chain, source, area, { content, zoom }) {
        const output = chain.borrow(area);
        const [tx, ty] = [(area.x - content.x) / zoom, (area.y - content.y) / zoom];
        // A shader runs in a pass of its own, so whatever makes its source must go first.
        chain.flush();
        const picture = {
          pixels: source,
          scale: zoom,
          offsetX: content.x - source.x,
          offsetY: content.y - source.y,
          width: content.width / zoom,
          height: content.height / zoom,
        };
        const toShader = { a: 1 / zoom, b: 0, c: 0, d: 1 / zoom, tx, ty };
        snapshot.run(chain.gpu, output, { toShader, supplied: [picture] });
        return output;
      },
    };
  }

  #extend(side: string, value: int): void {
    this.#extensions = { ...this.#extensions, [side]: clamped(value | 0, 0, MAX_EXTENSION) };
  }
}
