import { Stroke, type TubeMesh } from 'twips/fit';
import type { StrokeLayer } from 'twips/scene';
import type { Editor } from './editor.js';
import { mapped, matrixOf } from './geometry.js';

export interface Tube extends TubeMesh {
  color: number;
}

/** The layers with an outline among the selected ones and their children. */
export function tubeLayers({ scene, selection }: Editor): StrokeLayer[] {
  return selection
    .flatMap((layer) => scene.map((inner) => inner, null, scene.indexOf(layer)))
    .filter((layer) => layer.controlPoints.length > 0);
}

/** A tube around each outline of the selection, in the scene's space and a little wider than its line. */
export function tubesOf(editor: Editor): Tube[] {
  return tubeLayers(editor).flatMap((layer) => {
    const { line, fill } = layer;
    const matrix = matrixOf(editor.scene, layer);
    const meshRadius = 3 + ((line?.thickness ?? 0) * Math.hypot(matrix.a, matrix.b)) / 2;
    const color = (line ?? (fill?.type === 'solid' ? fill : fill?.stops[0]))?.color ?? 0x888888;
    return layer.toCubics().flatMap((cubics) => {
      const stroke = new Stroke({ meshRadius, meshSides: 10 });
      for (const { x, y } of cubics.flat().map((point) => mapped(matrix, point)))
        stroke.appendPoint(x, y);
      stroke.setIsCurved(true);
      const mesh = stroke.getMeshRepresentation();
      return mesh ? { ...mesh, color } : [];
    });
  });
}

export function triples(numbers: ArrayLike<number>): number[][] {
  return Array.from({ length: numbers.length / 3 }, (_, i) =>
    [0, 1, 2].map((j) => numbers[3 * i + j]),
  );
}

/** A Wavefront OBJ file. Its y points up, so the tubes are turned half round about x. */
export function toObj(tubes: Tube[]): string {
  const upright = ([x, y, z]: number[]): string => [x, -y, -z].map((n) => +n.toFixed(4)).join(' ');
  let first = 1;
  const objects = tubes.map(({ vertices, normals, indices }, i) => {
    const lines = [
      `o tube${i + 1}`,
      ...triples(vertices).map((vertex) => `v ${upright(vertex)}`),
      ...triples(normals).map((normal) => `vn ${upright(normal)}`),
      ...triples(indices).map(
        (face) => `f ${face.map((n) => `${first + n}//${first + n}`).join(' ')}`,
      ),
    ];
    first += vertices.length / 3;
    return `${lines.join('\n')}\n`;
  });
  return objects.join('');
}
