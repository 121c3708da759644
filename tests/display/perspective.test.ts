// Figures come from tests/support/space.ts, or are Flash Player's.

import { describe, expect, test } from 'vitest';
import {
  Matrix,
  Matrix3D,
  PerspectiveProjection,
  Point,
  Rectangle,
  Sprite,
  Vector3D,
} from '../../src/index.js';
import { inWorld, onStage, rayCaster, STAGE_EYE } from '../support/space.js';

/** A square of 100 in the first pose, inside a sprite for each of the others, in a plain one. */
function nest(...poses) {
  const sprites = [...poses, {}].map((pose) => Object.assign(new Sprite(), pose));
  sprites.reduce((child, parent) => (parent.addChild(child), parent));
  sprites[0].graphics.beginFill(0);
  sprites[0].graphics.drawRect(0, 0, 100, 100);
  return sprites;
}

function lens(x, y, focalLength) {
  return Object.assign(new PerspectiveProjection(), {
    focalLength,
    projectionCenter: new Point(x, y),
  });
}

/** Within a twip. */
function expectAt({ x, y }, [wantedX, wantedY]) {
  expect(Math.hypot(x - wantedX, y - wantedY), `${x},${y} for ${wantedX},${wantedY}`).toBeLessThan(
    0.06,
  );
}

const CORNERS = [0, 100].flatMap((x) => [0, 100].map((y) => [x, y]));

function expectAround(rectangle, points) {
  const ends = (pick) => [0, 1].map((axis) => pick(...points.map((point) => point[axis])));
  expectAt(rectangle.topLeft, ends(Math.min));
  expectAt(rectangle.bottomRight, ends(Math.max));
}

describe('properties', () => {
  test.each(['z', 'rotationX', 'rotationY', 'rotationZ', 'scaleZ'])('%s makes it 3D', (name) => {
    const [card] = nest({ x: 3, rotation: 30, scaleX: -2 });
    expect(card.transform.matrix3D).toBe(null);
    card[name] = 400;
    expect([card[name], card.x, card.scaleX, card.transform.matrix]).toEqual([400, 3, -2, null]);
  });

  test('the matrix scales, turns about x, y and z, and then moves', () => {
    const pose = { z: 3, x: 1.01, y: 2, rotationX: 20, rotationY: 130, rotationZ: -40, scaleZ: 2 };
    const [card] = nest(pose);
    const { x, y, z } = card.transform.matrix3D.transformVector(new Vector3D(5, 6, 7));
    expect([x, y, z]).toEqual(inWorld([pose], [5, 6, 7]).map((v) => expect.closeTo(v, 4)));
    expect(card.x).toBe(Math.fround(1.01));
  });

  test('the matrix is the one given, and each follows the other', () => {
    const [card] = nest({});
    const matrix = (card.transform.matrix3D = new Matrix3D());
    matrix.appendRotation(60, Vector3D.Y_AXIS);
    matrix.appendTranslation(1, 2, 3);
    expect(card.transform.matrix3D).toBe(matrix);
    expect([card.rotationY, card.x, card.z]).toEqual([expect.closeTo(60, 4), 1, 3]);
    card.y = 9;
    expect(matrix.position).toEqual(new Vector3D(1, 9, 3));
  });

  test('shear is kept, also through a move', () => {
    const [card] = nest({});
    card.transform.matrix = new Matrix(2, 3, 4, 5, 6, 7);
    card.transform.matrix = null;
    card.x = 30;
    expect(`${card.transform.matrix3D.rawData}`).toBe('2,3,0,0,4,5,0,0,0,0,1,0,30,7,0,1');
  });

  test('one matrix serves one object at a time, and a transform is copied', () => {
    const [one, other] = nest({ z: 5 }, {});
    const { matrix3D } = one.transform;
    expect(() => (other.transform.matrix3D = matrix3D)).toThrow('#2189');
    other.transform = one.transform;
    one.z = 6;
    expect(other.z).toBe(5);
    one.transform.matrix3D = null;
    other.transform.matrix3D = matrix3D;
    expect([one.z, other.z, one.transform.matrix]).toEqual([0, 6, new Matrix()]);
  });

  test('a projection is copied when given, and live when read', () => {
    const [{ transform }] = nest({});
    const given = new PerspectiveProjection();
    expect(transform.perspectiveProjection).toBe(null);
    transform.perspectiveProjection = given;
    given.fieldOfView = 10;
    const read = transform.perspectiveProjection;
    expect([read.fieldOfView, read === transform.perspectiveProjection]).toEqual([55, false]);
    transform.perspectiveProjection.fieldOfView = 90;
    expect(read.focalLength).toBe(250);
  });

  test('getRelativeMatrix3D leads into any other object', () => {
    const poses = [{ rotationY: 30 }, { x: 5, scaleX: 2 }, { z: 9, rotationX: 50 }];
    const [card, flat, outer, root] = nest(...poses);
    const aside = root.addChild(Object.assign(new Sprite(), { y: 4 }));
    const seenFrom = (other) => {
      const { x, y, z } = card.transform
        .getRelativeMatrix3D(other)
        .transformVector(Vector3D.X_AXIS);
      return [x, y, z];
    };
    const near = (point) => point.map((value) => expect.closeTo(value, 4));
    expect(seenFrom(outer)).toEqual(near(inWorld(poses.slice(0, 2), [1, 0])));
    expect(seenFrom(aside)).toEqual(near(inWorld([...poses, { y: -4 }], [1, 0])));
    expect(flat.transform.getRelativeMatrix3D(root)).toBe(null);
  });
});

describe.each([
  ['pushed back', [{ x: 40, y: 60, z: 300 }]],
  ['turned', [{ x: 300, y: 100, rotationY: 50, rotationX: -20 }]],
  ['facing away', [{ x: 300, y: 100, rotationY: 160 }]],
  ['flat in a turned parent', [{ rotation: 20 }, { x: 100, y: 300, rotationX: 60 }]],
  [
    'nested through a flat parent',
    [
      { z: -40, rotationY: 30 },
      { x: 20, scaleX: 2 },
      { y: 200, rotationX: 25, scaleZ: 3 },
    ],
  ],
])('an object that is %s', (_, poses) => {
  const sprites = nest(...poses);
  const [card] = sprites;

  test('maps points to the stage and back', () => {
    const seen = onStage(poses, [30, 70]);
    expectAt(card.localToGlobal(new Point(30, 70)), seen);
    expectAt(card.local3DToGlobal(new Vector3D(30, 70, -25)), onStage(poses, [30, 70, -25]));
    const local = rayCaster(poses)(200, 210);
    expectAt(card.globalToLocal(new Point(200, 210)), local);
    expectAt(card.globalToLocal3D(new Point(200, 210)), local);
  });

  test('has the bounds of its projection', () => {
    const seen = CORNERS.map((corner) => onStage(poses, corner));
    const bounds = card.getBounds(sprites.at(-1));
    expectAround(bounds, seen);
    expect([sprites.at(-2).width, sprites.at(-1).height]).toEqual([bounds.width, bounds.height]);
    expect(card.getBounds(card)).toEqual(new Rectangle(0, 0, 100, 100));
  });

  test('is hit where it appears', () => {
    const isHit = (point) =>
      sprites.at(-1).getObjectsUnderPoint(new Point(...onStage(poses, point))).length > 0;
    const inside = CORNERS.map((corner) => corner.map((value) => 0.5 + value * 0.99));
    const outside = CORNERS.map(([x, y]) => [x * 1.01 - 0.5, 0.5 + y * 0.99]);
    expect([inside.every(isHit), outside.some(isHit)]).toEqual([true, false]);
  });
});

describe('a projection', () => {
  const pose = { x: 10, rotationY: 40, z: 50 };

  test('of a flat container has its centre in that container', () => {
    const [card, holder] = nest(pose, { x: 300, y: 200 });
    holder.transform.perspectiveProjection = lens(20, 30, 150);
    const expected = onStage([pose, { x: 300, y: 200 }], [100, 100], [320, 230, 150]);
    expectAt(card.localToGlobal(new Point(100, 100)), expected);
  });

  test('of a 3D object projects that too, from its parent', () => {
    const [card] = nest(pose);
    card.transform.perspectiveProjection = lens(20, 30, 150);
    expectAt(card.localToGlobal(new Point(100, 100)), onStage([pose], [100, 100], [20, 30, 150]));
  });

  test('serves the points off the plane of a flat object', () => {
    const [flat, root] = nest({ x: 10 });
    root.transform.perspectiveProjection = lens(0, 0, 100);
    expectAt(flat.local3DToGlobal(new Vector3D(30, 60, 100)), [20, 30]);
  });

  test('is found again when a 3D object changes parents', () => {
    const [card] = nest({ z: 100 });
    const [, other] = nest({});
    other.transform.perspectiveProjection = lens(0, 0, 100);
    other.addChild(card);
    expectAt(card.localToGlobal(new Point(100, 100)), [50, 50]);
  });
});

describe("at the eye's plane", () => {
  test('what is behind it has no bounds, and is not hit in mirror image', () => {
    const [card, root] = nest({ x: 200, y: 200, z: -2 * STAGE_EYE[2] });
    expect(card.getBounds(root)).toEqual(new Rectangle());
    expect(root.getObjectsUnderPoint(new Point(250, 250))).toEqual([]);
  });

  test('what crosses it has finite bounds that start at its far edge', () => {
    const poses = [{ x: 200, y: 300, rotationX: -90, scaleY: 50 }];
    const [card, root] = nest(...poses);
    const { top, bottom } = card.getBounds(root);
    expect([top, bottom > 1e5, Number.isFinite(bottom)]).toEqual([300, true, true]);
    const hits = [200, 400].map((y) => root.getObjectsUnderPoint(new Point(250, y)).length);
    expect(hits).toEqual([0, 1]);
  });
});
