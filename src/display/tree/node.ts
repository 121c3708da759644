import type { CacheHandle, Effect } from '../../gpu/index.js';
import { Affine, Box, type Drawing, type FixedColorTransform } from '../../graphics/index.js';
import type { Lens } from './plane.js';

/** The key under which a display object keeps its `Node`. */
export const NODE: unique symbol = Symbol();

/** What a node draws beneath its children. Its owner calls `Node.changed` when that changes. */
export interface Content {
  /** The drawing in local space. Bounds and hit tests use it. */
  drawing(): Drawing;
  /**
   * What to paint in its place, for content that depends on how it is seen. `matrix` leads to the
   * pixels of a target, of which `visible` are wanted; neither may be kept. The result is in local
   * space too, and stays within two device pixels of `drawing()`.
   */
  drawingAt?(matrix: Affine, visible: Box): Drawing;
  /** Whether a change to any of the node's children can change it, and the other children. */
  readonly followsChildren?: boolean;
}

/**
 * Stamps changes. It advances whenever somebody takes note of the tree, so all changes between two
 * looks share a stamp, and only the first of them has to climb to the root.
 */
let clock = 1;

/** Returns a time that the stamps of all past changes are at or before, and later ones after. */
export function observe(): number {
  return clock++;
}

/** Shared until a node gets a child, so that a walk of many leaves has less memory to visit. */
const NO_CHILDREN: never[] = [];
const NO_EFFECTS: readonly Effect[] = [];

/**
 * The engine's side of a display object: plain state that no subclass can override, and of one
 * shape for all classes. Whoever writes a field then calls `moved` or `changed`.
 */
export class Node<Owner = unknown> {
  readonly owner: Owner;
  parent: Node<Owner> | null = null;
  /** Back to front. Edit it through `insert` and `remove`. */
  children: Node<Owner>[] = NO_CHILDREN;

  // How the node appears in its parent: call `moved`.
  /** For a node with a `matrix3D`, what is left of that without its z. */
  readonly matrix = new Affine();
  /** Sixteen numbers, column by column, if the node is 3D. Set it through `setMatrix3D`. */
  matrix3D: ArrayLike<number> | null = null;
  /** The perspective for the 3D nodes from here down, if it is not the parent's. */
  lens: Lens | null = null;
  colorTransform: FixedColorTransform | null = null;
  visible = true;
  blendMode = 'normal';
  /** Whether the device translation is rounded: always, or only if not scaled or turned. */
  pixelSnapping: 'never' | 'auto' | 'always' = 'never';
  /** Set both through `setMask`. */
  mask: Node<Owner> | null = null;
  maskOf: Node<Owner> | null = null;

  // What the node looks like in itself: call `changed`.
  content: Content | null = null;
  scrollRect: Box | null = null;
  opaqueBackground: number | null = null;
  cacheAsBitmap = false;
  effects = NO_EFFECTS;

  /** How many of its descendants are 3D. With none, all of it lies in one plane. */
  descendants3D = 0;

  /** When `moved` was last called. */
  movedAt = clock;
  /** When `changed` was last called. */
  changedAt = clock;
  /** When the node last changed, or anything below it moved or changed. */
  subtreeAt = clock;

  // The renderer's notes.
  /** Its content's cache handle, until that changes. */
  outline: CacheHandle | null = null;
  /** The device pixels that the subtree touched when its stage last drew it. */
  readonly onScreen = new Box();
  /** The device pixels of children that have left since then. */
  vacated: Box | null = null;
  /** Whether the subtree may depend on things that tell it of no change: images and masks. */
  watches = true;
  /** The state of those things when it last looked. */
  imageVersions = 0;
  maskAt = 0;

  constructor(owner: Owner) {
    this.owner = owner;
  }

  moved(): void {
    this.movedAt = clock;
    if (this.parent && this.parent.subtreeAt !== clock) this.parent.stampSubtree();
  }

  changed(): void {
    this.changedAt = clock;
    this.outline = null;
    this.stampSubtree();
  }

  /** Whether it is `ancestor` or lies below it. */
  isWithin(ancestor: Node): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  /** Adds a child that has no parent. */
  insert(child: Node<Owner>, index: number): void {
    if (this.children === NO_CHILDREN) this.children = [];
    if (index === this.children.length) this.children.push(child);
    else this.children.splice(index, 0, child);
    child.parent = this;
    child.countInAncestors(child.count3D());
    child.moved();
  }

  remove(index: number): void {
    const [child] = this.children.splice(index, 1);
    child.countInAncestors(-child.count3D());
    child.parent = null;
    (this.vacated ??= new Box()).add(child.onScreen);
    child.onScreen.clear();
    this.stampSubtree();
  }

  /** A mask serves one node at a time, so this takes it from any other. */
  setMask(mask: Node<Owner> | null): void {
    if (mask === this.mask) return;
    mask?.maskOf?.setMask(null);
    if (this.mask) {
      this.mask.maskOf = null;
      this.mask.moved();
    }
    this.mask = mask;
    if (mask) {
      mask.maskOf = this;
      mask.moved();
    }
    this.watches = true;
    this.moved();
  }

  setMatrix3D(cells: ArrayLike<number> | null): void {
    this.countInAncestors((cells ? 1 : 0) - (this.matrix3D ? 1 : 0));
    this.matrix3D = cells;
    this.moved();
  }

  private count3D(): number {
    return this.descendants3D + (this.matrix3D ? 1 : 0);
  }

  private countInAncestors(change: number): void {
    if (change === 0) return;
    for (let node = this.parent; node; node = node.parent) node.descendants3D += change;
  }

  private stampSubtree(): void {
    this.subtreeAt = clock;
    this.watches = true;
    for (let node = this.parent; node && node.subtreeAt !== clock; node = node.parent) {
      node.subtreeAt = clock;
      node.watches = true;
    }
  }
}
