import { Point, Rectangle, Vector3D } from '../../geom/index.js';
import { Box, FixedColorTransform, toTwips } from '../../graphics/index.js';
import {
  ArgumentError,
  cannotInstantiate,
  nonNull,
  numberedError,
  oneOf,
  type uint,
  type Untyped,
} from '../../lang/index.js';
import {
  EVENT_PARENT,
  EventDispatcher,
  LISTENERS_CHANGED,
} from '../../platform/events/event-dispatcher.js';
import type { Stage } from '../stage/stage.js';
import { blenders } from '../tree/blenders.js';
import { contentOnStage, frameInParent, ownFrame, spaceOnStage } from '../tree/node-space.js';
import { Node, NODE } from '../tree/node.js';
import type { Placement } from '../tree/placement.js';
import { BlendMode } from './blend-mode.js';
import { setSubscribed } from './broadcast.js';
import type { DisplayObjectContainer } from './display-object-container.js';
import { claimDocument } from './document.js';
import { BLENDER, type BlenderSource, EFFECT, type FilterSource } from './filter-source.js';
import { Probe } from './hit-test.js';
import { hostOf, nearestHost, pictureCount, type ListNode } from './host.js';
import { DRAWN_SCROLL, ENTERED_STAGE, IS_NUMBERED, LOADER_INFO, POSE } from './keys.js';
import type { LoaderInfo } from './loader-info.js';
import { Pose3D, pose3DOf } from './pose-3d.js';
import { Pose, resize } from './pose.js';
import { setProjection } from './projection.js';
import { roundHalfToEven } from './rounding.js';
import { gridOf, setGrid } from './scale-grid.js';
import {
  boundsIn,
  boundsOf,
  fromTarget,
  projectPoint,
  rectangleOf,
  stageBoundsOf,
  toTarget,
} from './space.js';
import { toFixedPoint } from './color-transforms.js';
import { Transform } from './transform.js';

let instances = 0;

/**
 * Anything that can be put on the stage. Only its subclasses can be made.
 * @flash flash.display
 */
export class DisplayObject extends EventDispatcher {
  /** @internal */
  static readonly [IS_NUMBERED]: boolean = true;
  /** @internal */
  readonly [NODE]: ListNode = new Node<DisplayObject>(this);
  /** @internal */
  [POSE]: Pose | Pose3D = new Pose(this[NODE]);
  /** @internal */
  [LOADER_INFO]: LoaderInfo | null = null;
  /** Accepted and unused: a canvas tells assistive software nothing of what is drawn on it. */
  accessibilityProperties: Untyped = null;
  /** Whatever the program cares to keep with it. */
  metaData: Untyped = null;
  /** Its name, or its serial number until it is given one. */
  #name: string | number = 'root1';
  #filters: readonly FilterSource[] | null = null;
  /** The `scrollRect` of the last picture, and the count of pictures when it was replaced. */
  #oldScroll: { readonly box: Box | null; readonly picture: number } | null = null;

  constructor() {
    super();
    if (new.target === DisplayObject) throw cannotInstantiate('DisplayObject');
    if (claimDocument(new.target, this)) setProjection(this[NODE], null);
    else if (new.target[IS_NUMBERED]) this.#name = ++instances;
  }

  /** Where its origin is, across its parent. A flat object keeps it in twentieths of a pixel. */
  get x(): number {
    return this[NODE].matrix.tx;
  }
  set x(value: number) {
    const node = this[NODE];
    const x = toTwips(value);
    if (node.matrix3D) pose3DOf(node).setPosition('x', +value);
    if (node.matrix3D || x === node.matrix.tx) return;
    node.matrix.tx = x;
    node.moved();
  }

  /** Where its origin is, down its parent. */
  get y(): number {
    return this[NODE].matrix.ty;
  }
  set y(value: number) {
    const node = this[NODE];
    const y = toTwips(value);
    if (node.matrix3D) pose3DOf(node).setPosition('y', +value);
    if (node.matrix3D || y === node.matrix.ty) return;
    node.matrix.ty = y;
    node.moved();
  }

  /** Its clockwise turn in degrees, from -180 to 180. */
  get rotation(): number {
    return this[POSE].rotation;
  }
  set rotation(value: number) {
    this[POSE].setRotation(+value);
  }

  /** Its stretch along its own x axis; 1 is none. */
  get scaleX(): number {
    return this[POSE].scaleX;
  }
  set scaleX(value: number) {
    this[POSE].setScale(+value, this[POSE].scaleY);
  }

  /** Its stretch along its own y axis. */
  get scaleY(): number {
    return this[POSE].scaleY;
  }
  set scaleY(value: number) {
    this[POSE].setScale(this[POSE].scaleX, +value);
  }

  /** The width of its bounds in its parent. Setting it changes the scale. */
  get width(): number {
    return rectangleOf(boundsOf(this[NODE], frameInParent(this[NODE]))).width;
  }
  set width(value: number) {
    resize(this[NODE], 'width', value);
  }

  /** The height of its bounds in its parent. Setting it changes the scale. */
  get height(): number {
    return rectangleOf(boundsOf(this[NODE], frameInParent(this[NODE]))).height;
  }
  set height(value: number) {
    resize(this[NODE], 'height', value);
  }

  /** How far behind its parent's plane it is. Setting this, or any of the next four, makes it 3D. */
  get z(): number {
    return this[NODE].matrix3D?.[14] ?? 0;
  }
  set z(value: number) {
    pose3DOf(this[NODE]).setPosition('z', +value);
  }

  /** Its turn about the x axis, in degrees. A positive one takes its lower edge away. */
  get rotationX(): number {
    return this.#pose3D()?.angles.x ?? 0;
  }
  set rotationX(value: number) {
    pose3DOf(this[NODE]).setAngle('x', +value);
  }

  /** Its turn about the y axis, after that about x. A positive one brings its right edge near. */
  get rotationY(): number {
    return this.#pose3D()?.angles.y ?? 0;
  }
  set rotationY(value: number) {
    pose3DOf(this[NODE]).setAngle('y', +value);
  }

  /** The same turn as `rotation`, after those about x and y. */
  get rotationZ(): number {
    return this.#pose3D()?.angles.z ?? this[POSE].rotation;
  }
  set rotationZ(value: number) {
    pose3DOf(this[NODE]).setAngle('z', +value);
  }

  /** Its stretch along its own z axis, which shows in its 3D children. */
  get scaleZ(): number {
    return this.#pose3D()?.scale.z ?? 1;
  }
  set scaleZ(value: number) {
    const pose = pose3DOf(this[NODE]);
    pose.setScale(pose.scaleX, pose.scaleY, +value);
  }

  /** Its matrix and colour transform. Assigning another object's copies both. */
  get transform(): Transform {
    return new Transform(this);
  }
  set transform(value: Transform) {
    const own = new Transform(this);
    const { matrix3D } = nonNull(value, 'transform');
    if (!matrix3D) own.matrix = value.matrix;
    else if (matrix3D !== own.matrix3D) own.matrix3D = matrix3D.clone();
    own.colorTransform = value.colorTransform;
  }

  /** Its opacity, from 0 to 1, in steps of 1/256. */
  get alpha(): number {
    return (this[NODE].colorTransform?.alphaMultiplier ?? 256) / 256;
  }
  set alpha(value: number) {
    const node = this[NODE];
    const multiplier = toFixedPoint(value);
    if (multiplier === (node.colorTransform?.alphaMultiplier ?? 256)) return;
    const colorTransform = node.colorTransform ?? new FixedColorTransform();
    colorTransform.alphaMultiplier = multiplier;
    node.colorTransform = colorTransform.isIdentity() ? null : colorTransform;
    node.moved();
  }

  /** Whether it is drawn and takes the mouse. */
  get visible(): boolean {
    return this[NODE].visible;
  }
  set visible(value: boolean) {
    if (this[NODE].visible === !!value) return;
    this[NODE].visible = !!value;
    this[NODE].moved();
  }

  /** One of `BlendMode`. */
  get blendMode(): string {
    return this[NODE].blendMode;
  }
  set blendMode(value: string) {
    if (value === this[NODE].blendMode) return;
    const modes: string[] = Object.values(BlendMode);
    this[NODE].blendMode = oneOf(nonNull(value, 'blendMode'), modes, 'blendMode');
    this[NODE].moved();
  }

  /** A `Shader` of the backdrop and the object, as it is now. This sets `blendMode` to `shader`. */
  set blendShader(value: BlenderSource | null) {
    const node = this[NODE];
    if (value) blenders.set(node, value[BLENDER]());
    else blenders.delete(node);
    if (value) node.blendMode = 'shader';
    node.changed();
  }

  /** The object whose fills are the only place where this one shows. */
  get mask(): DisplayObject | null {
    return this[NODE].mask?.owner ?? null;
  }
  set mask(value: DisplayObject | null) {
    this[NODE].setMask(value && value !== this ? value[NODE] : null);
  }

  /** The part of its content that shows, at its origin. The edges are rounded to whole pixels. */
  get scrollRect(): Rectangle | null {
    const box = this[NODE].scrollRect;
    return box && new Rectangle(box.left, box.top, box.width, box.height);
  }
  set scrollRect(value: Rectangle | null) {
    const node = this[NODE];
    this.#oldScroll = { box: this[DRAWN_SCROLL](), picture: pictureCount() };
    node.scrollRect = value
      ? new Box().set(
          roundHalfToEven(value.x),
          roundHalfToEven(value.y),
          roundHalfToEven(value.x + value.width),
          roundHalfToEven(value.y + value.height),
        )
      : null;
    node.changed();
  }

  /** The middle of nine parts of its `graphics` and its `Shape` children. When it is scaled, the corners keep their size. */
  get scale9Grid(): Rectangle | null {
    return gridOf(this[NODE]);
  }
  set scale9Grid(value: Rectangle | null) {
    setGrid(this[NODE], value);
  }

  /** A colour, 0xRRGGBB, that fills its bounds behind it; or null. */
  get opaqueBackground(): uint | null {
    return this[NODE].opaqueBackground;
  }
  set opaqueBackground(value: uint | null) {
    this[NODE].opaqueBackground = value == null ? null : value & 0xffffff;
    this[NODE].changed();
  }

  /** Whether it is drawn once and then reused while it only moves. Filters imply it. */
  get cacheAsBitmap(): boolean {
    return this[NODE].cacheAsBitmap || this[NODE].effects.length > 0;
  }
  set cacheAsBitmap(value: boolean) {
    if (this[NODE].cacheAsBitmap === !!value) return;
    this[NODE].cacheAsBitmap = !!value;
    this[NODE].changed();
  }

  /** Copies of its filters, in the order in which they apply. Assign the array to change them. */
  get filters(): Untyped[] {
    return this.#filters?.map((filter) => filter.clone()) ?? [];
  }
  set filters(value: readonly FilterSource[] | null) {
    if (!value?.length && !this.#filters?.length) return;
    this.#filters = Array.from(value ?? [], (filter) => {
      if (typeof filter?.[EFFECT] === 'function') return filter.clone();
      const text = 'Parameter 0 is of the incorrect type. Should be type Filter.';
      throw numberedError(ArgumentError, 2005, text);
    });
    this[NODE].effects = this.#filters.map((filter) => filter[EFFECT]());
    this[NODE].changed();
  }

  /** What `getChildByName` finds it by. */
  get name(): string {
    return typeof this.#name === 'number' ? `instance${this.#name}` : this.#name;
  }
  set name(value: string) {
    this.#name = String(nonNull(value, 'name'));
  }

  /** The container that holds it. */
  get parent(): DisplayObjectContainer | null {
    const owner = this[NODE].parent?.owner;
    // A button holds its states, but is no container.
    return owner && 'numChildren' in owner ? (owner as DisplayObjectContainer) : null;
  }

  /** The stage that it is on. */
  get stage(): Stage | null {
    return hostOf(this[NODE])?.stage ?? null;
  }

  /** The top object of the program or the loaded file that it is part of. */
  get root(): DisplayObject | null {
    return this.#root();
  }

  /** Facts about that program or file. */
  get loaderInfo(): LoaderInfo | null {
    return this.#root()?.[LOADER_INFO] ?? null;
  }

  /** Where the pointer is, across this object's own space. */
  get mouseX(): number {
    return this.#mouse().x;
  }

  /** Where the pointer is, down this object's own space. */
  get mouseY(): number {
    return this.#mouse().y;
  }

  /** The box around it, strokes included, in another object's space. */
  getBounds(targetCoordinateSpace: DisplayObject | null): Rectangle {
    return this.#boundsIn(targetCoordinateSpace, true);
  }

  /** As `getBounds`, without the width of strokes. */
  getRect(targetCoordinateSpace: DisplayObject | null): Rectangle {
    return this.#boundsIn(targetCoordinateSpace, false);
  }

  /** Takes a point from its own space to the stage's. */
  localToGlobal(point: Point): Point {
    return toTarget(this.#asDrawn(), toTwips(nonNull(point, 'point').x), toTwips(point.y));
  }

  /** Takes a point from the stage's space to its own. */
  globalToLocal(point: Point): Point {
    return fromTarget(this.#asDrawn(), toTwips(nonNull(point, 'point').x), toTwips(point.y));
  }

  /** Where a point of its own space, in three dimensions, appears on the stage. */
  local3DToGlobal(point3d: Vector3D): Point {
    const { x, y, z } = nonNull(point3d, 'point3d');
    const space = spaceOnStage(this[NODE]);
    const { zx, zy, zw } = space.plane;
    const map = space.toTarget();
    // The plane through the point is this one, moved along z.
    map.tx += zx * z;
    map.ty += zy * z;
    map.w += zw * z;
    return projectPoint(map, x, y);
  }

  /** The point of its own plane that appears at a point of the stage; so its z is 0. */
  globalToLocal3D(point: Point): Vector3D {
    const { x, y } = fromTarget(contentOnStage(this[NODE]), nonNull(point, 'point').x, point.y);
    return new Vector3D(x, y);
  }

  /** Whether a point of the stage is within its bounds or, with `shapeFlag`, on what it draws. */
  hitTestPoint(x: number, y: number, shapeFlag: boolean = false): boolean {
    const node = this[NODE];
    if (shapeFlag) return !!hostOf(node) && new Probe(x, y).hits(node);
    const { left, top, right, bottom } = stageBoundsOf(node);
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  /** Whether the bounds of the two objects meet on the stage. */
  hitTestObject(obj: DisplayObject): boolean {
    const other = stageBoundsOf(nonNull(obj, 'obj')[NODE]);
    return !stageBoundsOf(this[NODE]).intersect(other).isEmpty();
  }

  /** @internal */
  override [EVENT_PARENT](): EventDispatcher | null {
    return this[NODE].parent?.owner ?? null;
  }

  /** @internal */
  override [LISTENERS_CHANGED](type: string, any: boolean): void {
    setSubscribed(this, type, any);
  }

  #root(): DisplayObject | null {
    let node: ListNode | null = this[NODE];
    while (node && !node.owner[LOADER_INFO]) node = node.parent;
    return node?.owner ?? null;
  }

  #mouse(): Point {
    const { x, y } = nearestHost(this[NODE])?.pointer ?? new Point();
    return fromTarget(contentOnStage(this[NODE]), x, y);
  }

  #pose3D(): Pose3D | null {
    return this[POSE] instanceof Pose3D ? this[POSE] : null;
  }

  #boundsIn(target: DisplayObject | null, withStrokes: boolean): Rectangle {
    const node = this[NODE];
    if (target && target !== this) return rectangleOf(boundsIn(node, target[NODE], withStrokes));
    return rectangleOf(boundsOf(node, ownFrame(node), withStrokes));
  }

  /** @internal */
  [ENTERED_STAGE]?(): void;

  /**
   * In Flash a new `scrollRect` moves points only once it has been drawn.
   * @internal
   */
  [DRAWN_SCROLL](): Box | null {
    const old = this.#oldScroll;
    return old?.picture === pictureCount() ? old.box : this[NODE].scrollRect;
  }

  #asDrawn(): Placement {
    return contentOnStage(this[NODE], (node) => node.owner[DRAWN_SCROLL]());
  }
}
