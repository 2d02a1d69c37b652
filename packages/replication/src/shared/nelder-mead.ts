/** The simplex method of Nelder and Mead (1965), for a local maximum of a function of a few variables. */
import type { Steps } from "@filterplan/model";

interface Vertex {
  readonly point: readonly number[];
  readonly value: number;
}

/** It ends once the values at all the vertices are within this share of the best. */
const TOLERANCE = 2e-3;

/** The first simplex has edges of length 1/2. It never shrinks as a whole, so each move takes two values at most. */
export function* maximise(
  valueAt: (point: readonly number[]) => Steps<number>,
  start: readonly number[],
  mostMoves: number,
): Steps<readonly number[]> {
  function* vertexAt(point: readonly number[]): Steps<Vertex> {
    const value = yield* valueAt(point);
    return { point, value: Number.isNaN(value) ? -Infinity : value };
  }
  const simplex = [yield* vertexAt(start)];
  for (const axis of start.keys()) simplex.push(yield* vertexAt(start.with(axis, start[axis] + 0.5)));
  for (let moves = 0; ; moves++) {
    simplex.sort((a, b) => b.value - a.value || 0);
    const [best, worst] = [simplex[0], simplex.pop() as Vertex];
    if (moves >= mostMoves || !(best.value - worst.value > TOLERANCE * Math.abs(best.value))) return best.point;
    const centre = start.map((_, k) => simplex.reduce((sum, { point }) => sum + point[k], 0) / simplex.length);
    const away = (step: number): Steps<Vertex> => vertexAt(centre.map((x, k) => x + step * (x - worst.point[k])));
    let next = yield* away(1);
    if (next.value > best.value) {
      const further = yield* away(2);
      if (further.value > next.value) next = further;
    } else if (next.value <= simplex[simplex.length - 1].value) {
      next = yield* away(next.value > worst.value ? 0.5 : -0.5);
    }
    simplex.push(next);
  }
}
