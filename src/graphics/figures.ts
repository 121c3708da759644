// The two methods that draw a whole figure from arrays.

import { invalidParameter, nonNull, oneOf } from '../lang/index.js';
import { Affine } from './affine.js';
import { coordinateCount, CUBIC, LINE, MOVE, QUADRATIC } from './drawing.js';
import { type Recorder, setNextPoint } from './recorder.js';
import { type TexturedMesh, turnOf } from './mesh-boundary.js';
import { withinReach } from './twips.js';

export const WINDINGS = ['evenOdd', 'nonZero'] as const;
export const CULLINGS = ['none', 'positive', 'negative'] as const;

/** How many numbers each `GraphicsPathCommand` consumes, and the step that it takes. */
const COMMAND_SIZES = [0, 2, 2, 4, 4, 4, 6];
const COMMAND_VERBS = [MOVE, MOVE, LINE, QUADRATIC, MOVE, LINE, CUBIC];

export function tracePath(
  recorder: Recorder,
  commands: ArrayLike<number>,
  data: ArrayLike<number>,
  winding: string,
): void {
  nonNull(commands, 'commands');
  nonNull(data, 'data');
  const rule = oneOf(winding, WINDINGS, 'winding');
  if (commands.length === 0) return;
  if (data.length % 2 !== 0) throw invalidParameter();

  recorder.beginFigure(rule);
  for (let i = 0, end = 0; i < commands.length; i++) {
    const command = commands[i] | 0;
    end += COMMAND_SIZES[command];
    // An unknown command makes `end` NaN, and stops the path as missing data does.
    if (!(end <= data.length)) break;
    if (command === 0) continue;
    // A wide command has a spare pair of numbers before its own.
    const verb = COMMAND_VERBS[command];
    for (let point = 0, at = end - coordinateCount(verb); at < end; point++, at += 2) {
      setNextPoint(point, withinReach(data[at]), withinReach(data[at + 1]));
    }
    recorder.step(verb, false);
  }
  recorder.endFigure();
}

export function traceTriangles(
  recorder: Recorder,
  vertices: ArrayLike<number>,
  indices: ArrayLike<number> | null,
  uvtData: ArrayLike<number> | null,
  culling: string,
): void {
  const vertexCount = nonNull(vertices, 'vertices').length / 2;
  const cornerCount = indices ? indices.length : vertexCount;
  if (vertexCount > 0 && (vertexCount % 1 !== 0 || cornerCount % 3 !== 0)) throw invalidParameter();
  oneOf(culling, CULLINGS, 'culling');
  if (vertexCount === 0) return;
  const uvtStride = uvtData ? uvtData.length / vertexCount : 0;
  if (uvtData && uvtStride !== 2 && uvtStride !== 3) throw invalidParameter();

  const droppedSign = culling === 'positive' ? 1 : culling === 'negative' ? -1 : 0;
  if (
    indices &&
    uvtData &&
    traceBoundary(recorder, { vertices, indices, uvt: uvtData, droppedSign })
  )
    return;
  const x = (vertex: number): number => withinReach(vertices[vertex * 2]);
  const y = (vertex: number): number => withinReach(vertices[vertex * 2 + 1]);
  const mapCorner = (uvt: ArrayLike<number>, vertex: number): void => {
    const at = vertex * uvtStride;
    recorder.mapCorner(uvt[at], uvt[at + 1], uvtStride === 3 ? uvt[at + 2] : 1);
  };

  recorder.beginFigure('triangles');
  for (let corner = 0; corner < cornerCount; corner += 3) {
    const i = indices ? indices[corner] >>> 0 : corner;
    const j = indices ? indices[corner + 1] >>> 0 : corner + 1;
    const k = indices ? indices[corner + 2] >>> 0 : corner + 2;
    if (i >= vertexCount || j >= vertexCount || k >= vertexCount) break;
    const turn = turnOf(vertices, i, j, k);
    if (Number.isNaN(turn) || turn * droppedSign > 0) continue;
    recorder.moveTo(x(i), y(i));
    recorder.lineTo(x(j), y(j));
    recorder.lineTo(x(k), y(k));
    recorder.lineTo(x(i), y(i));
    if (uvtData) {
      mapCorner(uvtData, i);
      mapCorner(uvtData, j);
      mapCorner(uvtData, k);
    }
  }
  recorder.endFigure();
}

/** Draws a mesh as one fill, if it can be. That costs a fraction of painting each triangle. */
function traceBoundary(recorder: Recorder, mesh: TexturedMesh): boolean {
  const paint = recorder.unstrokedFill;
  if (paint?.kind !== 'bitmap') return false;
  const meshFill = paint.image.mapOnto?.(mesh, paint);
  if (!meshFill) return false;
  recorder.setFill({ kind: 'shader', fill: meshFill.fill, matrix: new Affine() });
  meshFill.boundary.forEach((vertex, i) =>
    recorder[i ? 'lineTo' : 'moveTo'](mesh.vertices[vertex * 2], mesh.vertices[vertex * 2 + 1]),
  );
  recorder.setFill(paint);
  return true;
}
