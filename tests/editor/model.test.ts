import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  addDrawn,
  addGroup,
  copySelected,
  duplicateInPlace,
  paste,
  reparent,
  restack,
  transformer,
  ungroup,
} from '../../examples/editor/model/arrange.js';
import { addArtwork } from '../../examples/editor/model/artwork.js';
import { Autosave } from '../../examples/editor/model/autosave.js';
import { blankScene, Editor } from '../../examples/editor/model/editor.js';
import {
  boundsOf,
  layerAt,
  nearestPlace,
  polylinesOf,
} from '../../examples/editor/model/geometry.js';
import { insertPoint, pointMover, removePoint } from '../../examples/editor/model/reshape.js';
import { toObj, tubesOf } from '../../examples/editor/model/tubes.js';
import { Matrix } from '../../src/index.js';
import { openSvg, StrokeLayer } from '../../src/scene/index.js';
import { svg } from '../scene/svg-cases.js';

const points = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] }));
const figure = (type, ...numbers) =>
  new StrokeLayer({ figures: [{ type, points: points(...numbers) }] });
const numbersOf = (layer) => layer.controlPoints.flatMap(({ x, y }) => [x + 0, y + 0]);
const order = ({ scene }) =>
  scene
    .map(({ name }) => name[0])
    .slice(1)
    .join('');

/** An editor with a layer for each letter, from back to front, and a way to select them. */
function editorOf(letters) {
  const editor = new Editor(blankScene());
  [...letters].forEach((letter, i) =>
    addDrawn(editor, figure('line', 50 * i, 0, 50 * i + 20, 40), letter),
  );
  const layer = (letter) =>
    editor.scene.getStrokeAt(editor.scene.getStrokeIndexByName(`${letter} 1`));
  return [editor, (some) => editor.select([...some].map(layer)), layer];
}

describe('arranging', () => {
  test('restacking keeps the order of what moves, even against the end', () => {
    const [editor, select] = editorOf('abcde');
    select('bde');
    restack(editor, 1);
    expect(order(editor)).toBe('acbde');
    restack(editor, -Infinity);
    expect(order(editor)).toBe('bdeac');
  });

  test('nesting, ungrouping and pasting leave a layer where it is on the page', () => {
    const [editor, select, layer] = editorOf('abc');
    const start = (which) => polylinesOf(editor.scene, which)[0][0];
    const near = ({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
    addGroup(editor, [layer('a')]);
    const [group] = editor.selection;
    Object.assign(group.transform, { rotation: 30, scaleX: -2, scaleY: 2 });
    const turned = start(layer('a'));
    reparent(editor.scene, [layer('c')], editor.scene.indexOf(group));
    expect([order(editor), start(layer('c'))]).toMatchObject(['Gacb', near({ x: 100, y: 0 })]);

    select('a');
    paste(editor, copySelected(editor));
    expect(editor.scene.stroke.name).toBe('a 2');
    expect(start(editor.scene.stroke)).toMatchObject(near({ x: turned.x + 12, y: turned.y + 12 }));
    editor.select([group]);
    ungroup(editor);
    expect([order(editor), start(layer('a'))]).toMatchObject(['acab', near(turned)]);
  });

  test('a change that a file could not hold is refused and reverted', () => {
    const [editor] = editorOf('a');
    const far = () => transformer(editor)({ matrix: new Matrix(1, 0, 0, 1, 1e300, 0) });
    expect(() => editor.commit(far)).toThrow(/transform\.x must be/);
    expect(editor.scene.stroke.transform.x).toBe(10);
  });

  test('picking finds the frontmost visible layer, by its line or its fill', () => {
    const [editor, , layer] = editorOf('a');
    addDrawn(editor, figure('ellipse', -40, -40, 60, 80), 'b');
    const picked = (x, y) => layerAt(editor.scene, { x, y }, 2)?.name[0];
    expect([picked(10, 20), picked(30, 20), picked(61, 20)]).toEqual(['a', undefined, 'b']);
    layer('b').fill = { type: 'solid', color: 0, alpha: 1 };
    expect([picked(10, 20), picked(55, 75)]).toEqual(['b', undefined]);
    layer('b').visible = false;
    expect(picked(10, 20)).toBe('a');
  });
});

describe('artwork', () => {
  const artOf = (body, size = 'width="1440" height="480"') => openSvg(svg(body, size)).scene;

  test('is shrunk to fit the page, with its filters, and cut to its own page', () => {
    const [editor] = editorOf('a');
    const art = artOf('<circle cx="1440" cy="240" r="100"/>');
    art.getStrokeAt(1).blur = { blur: 8, quality: 1 };
    editor.commit(() => addArtwork(editor, art));
    expect(boundsOf(editor.scene, editor.selection)).toMatchObject({
      x: 670,
      y: 190,
      width: expect.closeTo(50),
      height: 100,
    });
    expect(editor.scene.getStrokeAt(3).blur.blur).toBe(4);
  });

  test('is picked by its fill rule, within its clip, and not where it is locked', () => {
    const scene =
      artOf(`<rect id="back" width="400" height="400"/><clipPath id="c"><circle cx="100" cy="100" r="90"/></clipPath>
      <path id="front" d="M0 0h200v200H0zM50 50h100v100H50z" clip-path="url(#c)"/>`);
    const picked = (x, y) => layerAt(scene, { x, y }, 2)?.name;
    expect([picked(100, 100), picked(10, 10)]).toEqual(['front', 'back']);
    scene.getStrokeAt(2).locked = true;
    expect(picked(100, 100)).toBe('back');
  });

  test('loses no mask to a copy, and gains none by ungrouping', () => {
    const editor = new Editor(
      artOf(
        '<clipPath id="c"><circle r="9"/></clipPath><g clip-path="url(#c)"><circle r="20"/></g>',
      ),
    );
    const masks = () => editor.scene.map(({ mask }) => mask).filter(Boolean).length;
    editor.select([editor.scene.getStrokeAt(1)]);
    editor.commit(() => duplicateInPlace(editor));
    expect(masks()).toBe(2);
    editor.commit(() => ungroup(editor));
    expect(masks()).toBe(1);
  });
});

describe('reshaping', () => {
  test('the two ends of a closed figure move as one', () => {
    const layer = figure('line', 0, 0, 10, 0, 10, 10, 0, 0);
    pointMover(layer, 0)({ x: -5, y: 2 }, false);
    expect(numbersOf(layer)).toEqual([-5, 2, 10, 0, 10, 10, -5, 2]);
  });

  test.each([
    ['stroke', 0, 0, 30, 90, 70, -90, 100, 0],
    ['curve', 0, 0, 50, 100, 100, 0],
    ['ellipse', 0, 0, 100, 50],
  ])("a point added to a %s leaves the outline's form alone", (...data) => {
    const { scene } = new Editor(blankScene());
    const layer = scene.getStrokeAt(scene.addStroke(figure(...data)));
    const before = polylinesOf(scene, layer);
    const added = insertPoint(layer, nearestPlace(before, before[0][9]));
    const { x, y } = layer.controlPoints[added];
    expect(Math.hypot(x - before[0][9].x, y - before[0][9].y)).toBeLessThan(0.05);
    for (const point of polylinesOf(scene, layer)[0])
      expect(nearestPlace(before, point).distance).toBeLessThan(0.25);
  });

  test('an anchor takes its handles along, and a smooth join stays smooth unless told not to', () => {
    const layer = figure('stroke', 0, 0, 0, 10, 40, 0, 50, 0, 70, 0, 100, 10, 100, 0);
    pointMover(layer, 3)({ x: 50, y: 5 }, false);
    expect(numbersOf(layer).slice(4, 10)).toEqual([40, 5, 50, 5, 70, 5]);
    const moveHandle = pointMover(layer, 2);
    moveHandle({ x: 50, y: 0 }, false);
    expect(numbersOf(layer).slice(8, 10)).toEqual([50, 25]);
    moveHandle({ x: 50, y: 0 }, true);
    expect(numbersOf(layer).slice(8, 10)).toEqual([70, 5]);
  });

  test.each([
    [0, [30, 0, 40, 0, 50, 0, 60, 0]],
    [3, [0, 0, 20, 0, 40, 0, 60, 0]],
    [6, [0, 0, 10, 0, 20, 0, 30, 0]],
    [2, [0, 0, 10, 0, 30, 0, 30, 0, 40, 0, 50, 0, 60, 0]],
  ])('removing point %d of a stroke leaves whole curves', (index, expected) => {
    const layer = figure('stroke', 0, 0, 10, 0, 20, 0, 30, 0, 40, 0, 50, 0, 60, 0);
    removePoint(layer, index);
    expect(numbersOf(layer)).toEqual(expected);
  });
});

test("an OBJ file's faces name the vertices of their own tube", () => {
  const [editor, select] = editorOf('ab');
  select('ab');
  const [, first, second] = toObj(tubesOf(editor)).split(/^o /m);
  const count = first.match(/^v /gm).length;
  const named = (text) => new Set(text.match(/(?<=\/\/)\d+/g).map(Number));
  expect(named(first)).toEqual(new Set(Array.from({ length: count }, (_, i) => i + 1)));
  expect(named(second)).toEqual(new Set([...named(first)].map((n) => n + count)));
});

describe('the autosave', () => {
  afterEach(() => vi.unstubAllGlobals());

  test('opens in its version 1 form', () => {
    const { text } = editorOf('ab')[0];
    vi.stubGlobal('localStorage', { getItem: () => JSON.stringify({ version: 1, scene: text }) });
    expect(new Autosave(expect.unreachable).load().length).toBe(3);
  });

  test('is left alone if it is unreadable and there is no room for a copy', () => {
    const storage = {
      getItem: () => '{"vers',
      setItem: vi.fn(() => {
        throw new Error('full');
      }),
      removeItem: vi.fn(),
    };
    vi.stubGlobal('localStorage', storage);
    const warn = vi.fn();
    const autosave = new Autosave(warn);
    expect(autosave.load()).toBeNull();
    autosave.save('new work');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/left as it is/), '{"vers']]);
    expect(storage.setItem).toHaveBeenCalledOnce();
    expect(storage.removeItem).not.toHaveBeenCalled();
  });
});
