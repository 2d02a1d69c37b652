/** Quick schedules: the best servers for an order and the best order for the servers, in turn. O(n log n) a round. */
import type { Schedule, Sequencing } from "./state/sequencing.js";

const MAX_ROUNDS = 8;
/** Long lists get fewer rounds: this is about how many jobs are sorted in all. */
const MAX_SORTED = 16_000;

/** The best schedule with this order: the faster server goes to the job with more work. */
function bestServers(sequencing: Sequencing, order: readonly number[]): Schedule {
  const { need, duration, speed } = sequencing;
  const work = need.slice();
  let elapsed = 0;
  for (const job of order) {
    work[job] -= elapsed;
    elapsed += duration[job];
  }
  const byWork = order.toSorted((a, b) => work[b] - work[a]);
  const serverOf = order.slice();
  let value = -Infinity;
  for (let rank = 0; rank < byWork.length; rank++) {
    const job = byWork[rank];
    serverOf[job] = byWork.length - 1 - rank;
    value = Math.max(value, work[job] - speed[serverOf[job]]);
  }
  return { order, serverOf, value };
}

/** The best order for these servers: by increasing cost over speed, as on identical servers (section 5.1.1). */
function bestOrder(sequencing: Sequencing, { order, serverOf }: Schedule): number[] {
  const { need, speed, opening, length } = sequencing;
  const part = (job: number): number => (job < opening ? 0 : job < length ? 1 : 2);
  return order.toSorted((a, b) => part(a) - part(b) || need[a] - speed[serverOf[a]] - (need[b] - speed[serverOf[b]]));
}

/** A schedule at least as good as any with this order. It stops early at `enough`. */
export function improve(sequencing: Sequencing, order: readonly number[], enough: number): Schedule {
  let best = bestServers(sequencing, order);
  const rounds = Math.min(MAX_ROUNDS, MAX_SORTED / order.length);
  for (let round = 0; round < rounds && best.value > enough; round++) {
    const next = bestServers(sequencing, bestOrder(sequencing, best));
    if (next.value >= best.value) break;
    best = next;
  }
  return best;
}
