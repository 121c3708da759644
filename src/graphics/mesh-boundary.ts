/** Below this, painting each triangle on its own costs little. */
const MIN_TRIANGLES = 256;

/** The arguments of `drawTriangles`, with lengths that fit one another. */
export interface TexturedMesh {
  readonly vertices: ArrayLike<number>;
  readonly indices: ArrayLike<number>;
  readonly uvt: ArrayLike<number>;
  /** 1 if clockwise triangles are culled, -1 if the others are, or 0. */
  readonly droppedSign: number;
}

/**
 * The vertices around a large mesh that lies flat, with no fold, hole or overlap; otherwise null.
 * It covers just the samples that its boundary does, each once, so it can be a single fill.
 *
 * Where all triangles face one way, the boundary winds round a point once for each triangle over it. So
 * it is enough that the boundary is one loop that does not meet itself.
 */
export function boundaryOf({ vertices, indices, droppedSign }: TexturedMesh): number[] | null {
  if (indices.length < MIN_TRIANGLES * 3) return null;
  const vertexCount = vertices.length / 2;
  // Over its triangles, a vertex sums the next corner less the previous, and the same of their
  // squares. Shared edges cancel, which leaves a vertex on the boundary enough to find its neighbours.
  const sums = new Float64Array(vertexCount * 2);
  let area = 0;
  for (let corner = 0; corner < indices.length; corner += 3) {
    const i = indices[corner] >>> 0;
    const j = indices[corner + 1] >>> 0;
    const k = indices[corner + 2] >>> 0;
    const turn = turnOf(vertices, i, j, k);
    // An index out of range makes it NaN.
    if (!(turn * (area || turn) > 0)) return null;
    area += turn;
    addNeighbours(sums, i, j, k);
    addNeighbours(sums, j, k, i);
    addNeighbours(sums, k, i, j);
  }
  if (area * droppedSign > 0) return null;

  const boundary = followBoundary(sums);
  if (!boundary) return null;
  // Triangles that lie on one another can cancel in the sums, but not in the area.
  let enclosed = 0;
  for (let i = 2; i < boundary.length; i++)
    enclosed += turnOf(vertices, boundary[0], boundary[i - 1], boundary[i]);
  return Math.abs(enclosed / area - 1) < 1e-9 && !meetsItself(vertices, boundary) ? boundary : null;
}

/** Twice the area of a triangle; positive if it runs clockwise on the screen. */
export function turnOf(p: ArrayLike<number>, i: number, j: number, k: number): number {
  const x = p[i * 2];
  const y = p[i * 2 + 1];
  return (p[j * 2] - x) * (p[k * 2 + 1] - y) - (p[j * 2 + 1] - y) * (p[k * 2] - x);
}

function addNeighbours(sums: Float64Array, vertex: number, next: number, previous: number): void {
  sums[vertex * 2] += next - previous;
  sums[vertex * 2 + 1] += next * next - previous * previous;
}

/** Null unless the edges that did not cancel form a single loop. It uses up the sums. */
function followBoundary(sums: Float64Array): number[] | null {
  const boundary: number[] = [];
  let vertex = firstNonZero(sums) >> 1;
  while (sums[vertex * 2]) {
    const difference = sums[vertex * 2];
    const next = (sums[vertex * 2 + 1] / difference + difference) / 2;
    if (next % 1 !== 0) return null;
    sums[vertex * 2] = sums[vertex * 2 + 1] = 0;
    boundary.push(vertex);
    vertex = next;
  }
  return vertex === boundary[0] && firstNonZero(sums) < 0 ? boundary : null;
}

/** Several times as quick as `findIndex`. */
function firstNonZero(sums: Float64Array): number {
  for (let i = 0; i < sums.length; i++) if (sums[i] !== 0) return i;
  return -1;
}

/** Sweep and prune, along x. It gives up, with true, on a boundary that would take too long. */
function meetsItself(p: ArrayLike<number>, boundary: number[]): boolean {
  const edges = boundary.map((from, i) => {
    const to = boundary[(i + 1) % boundary.length];
    const left = Math.min(p[from * 2], p[to * 2]);
    const right = Math.max(p[from * 2], p[to * 2]);
    const top = Math.min(p[from * 2 + 1], p[to * 2 + 1]);
    return { from, to, left, right, top, bottom: Math.max(p[from * 2 + 1], p[to * 2 + 1]) };
  });
  edges.sort((a, b) => a.left - b.left);
  let budget = 512 * edges.length;
  for (let i = 0; i < edges.length; i++) {
    const a = edges[i];
    for (let j = i + 1; j < edges.length && edges[j].left <= a.right; j++) {
      const b = edges[j];
      if (budget-- === 0) return true;
      if (b.top > a.bottom || a.top > b.bottom || a.to === b.from || b.to === a.from) continue;
      const aSplitsB = turnOf(p, a.from, a.to, b.from) * turnOf(p, a.from, a.to, b.to) <= 0;
      const bSplitsA = turnOf(p, b.from, b.to, a.from) * turnOf(p, b.from, b.to, a.to) <= 0;
      if (aSplitsB && bSplitsA) return true;
    }
  }
  return false;
}
