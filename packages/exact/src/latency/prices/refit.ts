/**
 * Plans from thresholds. With the thresholds fixed, a filter saves about its weight times the time that is left after
 * its layer, so a good allocation is an assignment. Algorithm 1 then gives that allocation new thresholds, and the two
 * take turns while the latency falls.
 */

import type { Steps } from "@filterplan/model";
import { allocationOf } from "../layered-plan.js";
import { offerAllocation } from "../offer-allocation.js";
import { CLOSE, type Pair } from "../ratios.js";
import { Staircase } from "../staircase.js";
import type { Link } from "../tally.js";
import { Assignment } from "./assignment.js";
import type { Cells } from "./cells.js";
import type { Graph, Step } from "./graph.js";

/** A layer's threshold, and the time that it takes in any unit. */
interface Layer {
  readonly logThreshold: number;
  readonly time: number;
}

export class Refit {
  private readonly assignment: Assignment;
  private readonly staircase: Staircase;

  constructor(
    private readonly cells: Cells,
    private readonly search: Link,
  ) {
    this.assignment = new Assignment(cells.ranking.size);
    this.staircase = new Staircase(cells.ranking.size + 1);
  }

  /** Offers the best plan that it reaches from the highest thresholds of a path's cells. */
  *from({ cells }: Graph, path: readonly Step[]): Steps<void> {
    const { search, staircase, assignment } = this;
    const { ranking } = this.cells;
    let layers = path.map(({ to, weight }) => ({
      logThreshold: ranking.ratios.log(cells[to].range.high),
      time: cells[to].high * Math.exp(-weight),
    }));
    for (let logBest = Infinity; ; ) {
      this.fillCosts(layers);
      search.spend(ranking.size * (150 + ranking.size));
      yield* assignment.solve(search);
      const pairs = Array.from(assignment.rowOf, (service, server) => ({ service, server }));
      layers = this.layersOf(pairs);
      const logLatency = ranking.logInflow + staircase.logLatency;
      if (logLatency > logBest - CLOSE) return;
      logBest = logLatency;
      if (logLatency < search.cutoff) yield* offerAllocation(search, allocationOf(ranking, pairs));
    }
  }

  private fillCosts(layers: readonly Layer[]): void {
    const { weight, ranking } = this.cells;
    const { size, ratios } = ranking;
    const { cost } = this.assignment;
    const total = layers.reduce((sum, { time }) => sum + time, 0);
    cost.fill(Infinity);
    for (let service = 0; service < size; service++) {
      let server = 0;
      let elapsed = 0;
      for (const { logThreshold, time } of layers) {
        elapsed += time / total;
        const logLeastSpeed = ratios.logCost[service] - logThreshold - CLOSE;
        for (; server < size && ratios.logSpeed[server] >= logLeastSpeed; server++) {
          cost[service * size + server] = weight[service] * elapsed;
        }
      }
    }
  }

  private layersOf(pairs: readonly Pair[]): Layer[] {
    const { staircase } = this;
    const { ratios, logPass } = this.cells.ranking;
    staircase.reset();
    let logVolume = 0;
    for (const pair of pairs.toSorted((a, b) => ratios.log(a) - ratios.log(b))) {
      logVolume += logPass[pair.service];
      staircase.add(ratios.log(pair), logVolume);
    }
    this.search.spend(staircase.solve());
    const layers: Layer[] = [];
    for (let point = 0; point < staircase.size - 1; point = staircase.next[point]) {
      const logThreshold = staircase.logTime[staircase.next[point]];
      layers.push({ logThreshold, time: staircase.inUnits(staircase.logVolume[point] + logThreshold) });
    }
    return layers;
  }
}
