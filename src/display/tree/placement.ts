import { Affine, Box, Homography, ProjectedPolygon } from '../../graphics/index.js';
import type { Node } from './node.js';
import { type Lens, Plane, STAGE_LENS } from './plane.js';

const IDENTITY = /* @__PURE__ */ new Affine();
const STAGE_PLANE = /* @__PURE__ */ stagePlane();
const scratch = /* @__PURE__ */ new Affine();
const whole = /* @__PURE__ */ new Homography();
const polygon = /* @__PURE__ */ new ProjectedPolygon();

/** What reaches the eye's plane is endless. Its box stops where Flash's coordinates do. */
const LIMIT = 6710886.35;
const EVERYWHERE = /* @__PURE__ */ new Box().set(-LIMIT, -LIMIT, LIMIT, LIMIT);

/** Single precision leaves a full turn this far from none. */
const ROUNDING = 1e-6;

function stagePlane(): Plane {
  return new Plane().focus(STAGE_LENS.x, STAGE_LENS.y, STAGE_LENS.focalLength);
}

/**
 * Where a node lands on a target. Painting, damage, bounds and hit tests all walk the tree with
 * these. `matrix` leads to the plane of the nearest 3D node at or above it, and `plane` from there
 * to the target. Without 3D nodes that plane is the target, and a step is one affine product.
 *
 * A new one is the stage's space, on itself.
 */
export class Placement {
  readonly matrix = new Affine();
  /** Not to be changed: it is shared with the placement that this one came from, while it can be. */
  plane = STAGE_PLANE;
  #ownPlane: Plane | null = null;

  /** Shares the other's plane, and so holds only until that one changes. */
  copy(other: Placement): this {
    this.matrix.copy(other.matrix);
    this.plane = other.plane;
    return this;
  }

  /** Becomes the frame of `node`, given the placement of its parent's content, which may be this. */
  enter(parent: Placement, node: Node): this {
    if (node.matrix3D !== null || node.descendants3D > 0) return this.enterWithLens(parent, node);
    this.matrix.compose(parent.matrix, node.matrix);
    this.plane = parent.plane;
    return this;
  }

  /** As `enter`, which skips a lens that no 3D node looks through. */
  enterWithLens(parent: Placement, { matrix, matrix3D, lens }: Node): this {
    this.copy(parent);
    // A lens stands in the space of its node, or of the parent if it has to project the node too.
    if (!matrix3D) this.matrix.compose(this.matrix, matrix);
    if (lens) this.#lookThrough(lens);
    if (matrix3D) this.#turn(matrix3D);
    return this;
  }

  /** Goes from a node's frame to its content, which a `scrollRect` shifts. */
  scroll(scrollRect: Box | null): this {
    scrolled(this.matrix, scrollRect);
    return this;
  }

  /** Leads on from the target to another, through `map`. */
  retarget(map: Homography): this {
    const plane = this.#editPlane().mapZ(map);
    if (plane.isProjected || !map.isAffine() || map.w !== 1) {
      plane.compose(map, plane).isProjected = true;
    } else {
      this.matrix.compose(map, this.matrix);
    }
    return this;
  }

  /** Sets `Plane.resolution` for the 3D nodes that are entered from here. */
  setResolution(resolution: number): this {
    this.#editPlane().resolution = resolution;
    return this;
  }

  /** Makes its own space the target. What is 3D lands there as the eye sees it. */
  localise(): this {
    const inverse = this.fromTarget();
    const plane = this.#editPlane();
    // From edge-on there is no seeing it, so what stands off it drops straight onto it.
    if (inverse) plane.mapZ(inverse);
    else plane.setZ(0, 0, 0);
    plane.setAffine(IDENTITY).isProjected = false;
    this.matrix.copy(IDENTITY);
    return this;
  }

  /** The whole map from its own space to the target. */
  toTarget(out: Homography = new Homography()): Homography {
    return out.copy(this.plane).prepend(this.matrix);
  }

  /** The way back, or null if there is none. */
  fromTarget(): Homography | null {
    const map = this.toTarget();
    return map.invert(map) ? map : null;
  }

  /** Sets `out` around what shows on the target of a box in its own space. */
  bound(box: Readonly<Box>, out: Box): Box {
    if (!this.plane.isProjected) return out.transform(box, this.matrix);
    return polygon.projectBox(box, this.toTarget(whole), EVERYWHERE).bound(out);
  }

  /** The same for a box in its plane, which is changed in place. */
  boundFromPlane(box: Box): Box {
    return this.plane.isProjected
      ? polygon.projectBox(box, this.plane, EVERYWHERE).bound(box)
      : box;
  }

  #lookThrough({ x, y, focalLength }: Lens): void {
    this.#editPlane().focus(this.matrix.x(x, y), this.matrix.y(x, y), focalLength);
  }

  #turn(matrix3D: ArrayLike<number>): void {
    const plane = this.#editPlane();
    const { resolution } = plane;
    plane.prepend(this.matrix).turn(matrix3D);
    plane.prepend(scratch.set(1 / resolution, 0, 0, 1 / resolution, 0, 0));
    this.matrix.set(resolution, 0, 0, resolution, 0, 0);
    plane.isProjected = !isTranslation(plane);
    if (plane.isProjected) return;
    // It lies in the target as it is, and is drawn as crisply as anything flat.
    this.matrix.tx = plane.tx;
    this.matrix.ty = plane.ty;
    plane.setAffine(IDENTITY);
  }

  #editPlane(): Plane {
    return (this.plane = (this.#ownPlane ??= new Plane()).copy(this.plane));
  }
}

/** Takes a matrix from a node's frame to one from its content. */
export function scrolled(matrix: Affine, scrollRect: Box | null): Affine {
  if (!scrollRect) return matrix;
  const { a, b, c, d } = matrix;
  const { left, top } = scrollRect;
  return matrix.set(a, b, c, d, matrix.x(-left, -top), matrix.y(-left, -top));
}

function isTranslation({ a, b, c, d, wx, wy, w }: Homography): boolean {
  const { abs } = Math;
  const stretch = abs(a - 1) + abs(b) + abs(c) + abs(d - 1) + abs(w - 1);
  return stretch < ROUNDING && abs(wx) + abs(wy) < ROUNDING ** 2;
}
