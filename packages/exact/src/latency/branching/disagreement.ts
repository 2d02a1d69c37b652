/**
 * Where to split a graph. The best multipliers make several paths tie, and the bound is that of a mix of them, which
 * no plan is. A good split is a range of thresholds that some of those paths go deep into, and the others stay far from.
 */
import type { Aggregate } from "../bounds/ascent.js";
import type { Graph } from "../state/graph.js";

/** Further than this, as a logarithm, two thresholds are simply different. */
const FAR = 0.5;
const MOST_BORDERS = 40;

/** The first vertex of the range and the first above it, or nothing if the paths all agree. */
export function widestDisagreement({ cells }: Graph, aggregate: Aggregate): { first: number; end: number } | undefined {
  const place = cells.map(({ low, high }) => Math.log(low * high) / 2);
  const used = [...new Set(aggregate.flatMap(({ source }) => source.map(({ to }) => to)))].sort((a, b) => a - b);
  // Borders lie midway between the vertices in use. Each is given as the first vertex above it.
  const borders = [{ vertex: 1, at: -Infinity }];
  for (let k = 1; k < used.length; k += Math.ceil(used.length / MOST_BORDERS)) {
    const at = (place[used[k - 1]] + place[used[k]]) / 2;
    let vertex = used[k - 1] + 1;
    while (vertex < used[k] && place[vertex] < at) vertex++;
    borders.push({ vertex, at });
  }
  borders.push({ vertex: cells.length, at: Infinity });
  const layers = aggregate.map(({ source, share }) =>
    source.map(({ to, weight }) => ({ to, time: share * cells[to].low * Math.exp(-weight) })),
  );

  let best: { first: number; end: number } | undefined;
  let bestScore = 0;
  for (const [k, first] of borders.entries()) {
    for (const end of borders.slice(k + 1)) {
      let [inside, outside] = [0, 0];
      for (const path of layers) {
        let [toLeave, toEnter] = [0, Infinity];
        for (const { to, time } of path) {
          const move = time * Math.min(FAR, Math.abs(place[to] - first.at), Math.abs(place[to] - end.at));
          if (to >= first.vertex && to < end.vertex) toLeave += move;
          else toEnter = Math.min(toEnter, move);
        }
        if (toLeave > 0) inside += toLeave;
        else outside += toEnter;
      }
      if (inside * outside > bestScore)
        [best, bestScore] = [{ first: first.vertex, end: end.vertex }, inside * outside];
    }
  }
  return best;
}
