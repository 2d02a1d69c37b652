/** Lower bounds on the log of the period that take O(n log n) time. */
import { range, type Sequencing } from "./sequencing.js";

/** The crowding bound is quadratic in the number of positions that it looks at. */
const CROWDED_POSITIONS = 24;

/** The jobs of the chain by the speed that they need at their latest start. */
export function sortByLastNeed({ need, latest, length }: Sequencing): number[] {
  return range(0, length).sort((a, b) => need[a] - latest[a] - (need[b] - latest[b]));
}

/** Every job has the fastest server. Then the best order is by increasing cost, which is the order of the indices. */
function fastestServerBound({ need, duration, speed }: Sequencing): number {
  let most = -Infinity;
  let elapsed = 0;
  for (let job = 0; job < need.length; job++) {
    most = Math.max(most, need[job] - elapsed);
    elapsed += duration[job];
  }
  return most - speed[speed.length - 1];
}

/** Every job starts as late as it can. Then the best allocation is in sorted order. */
function latestStartBound({ need, latest, speed }: Sequencing): number {
  const lastNeed = need.map((value, job) => value - latest[job]).sort();
  let bound = -Infinity;
  for (let rank = 0; rank < speed.length; rank++) bound = Math.max(bound, lastNeed[rank] - speed[rank]);
  return bound;
}

/**
 * The first q + 1 jobs all start within the sum of the q longest durations. At best they are the q + 1 cheapest, on
 * the q + 1 fastest servers, in sorted order.
 */
function crowdingBound({ need, duration, speed, opening, length }: Sequencing): number {
  const count = opening > 0 ? opening : length;
  const durations = duration.slice(0, count).sort();
  let bound = -Infinity;
  let elapsed = 0;
  for (let q = 0; q < Math.min(count, CROWDED_POSITIONS); q++) {
    for (let job = 0; job <= q; job++) bound = Math.max(bound, need[job] - speed[speed.length - 1 - q + job] - elapsed);
    elapsed += durations[count - 1 - q];
  }
  return bound;
}

/** The best of the bounds in this file. */
export function simpleBound(sequencing: Sequencing): number {
  return Math.max(fastestServerBound(sequencing), latestStartBound(sequencing), crowdingBound(sequencing));
}
