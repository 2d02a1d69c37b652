/**
 * Plans from allocations, and from thresholds. With the thresholds fixed, a filter saves about its weight times the
 * time that is left after its layer, so a good allocation is an assignment. Algorithm 1 then gives that allocation new
 * thresholds, and the two take turns while the latency falls.
 */
import { planForTeams } from "@filterplan/homogeneous";
import { type Steps, teamsOf } from "@filterplan/model";
import { Assignment } from "../shared/assignment.js";
import { CLOSE } from "../shared/close-calls.js";
import type { Host } from "../shared/subsearch.js";
import { Staircase } from "./bounds/staircase.js";
import type { Cells } from "./state/cells.js";
import type { Arc, Graph } from "./state/graph.js";
import { allocationOf } from "./state/layered-plan.js";
import type { Pair } from "./state/ratios.js";

/** Offers the best plan in which each service has the server of this rank. */
export function* offerAllocation(search: Host, ranks: ArrayLike<number>): Steps<void> {
  const { problem } = search;
  const draft = yield* planForTeams(problem, teamsOf(problem, ranks), problem.goal, search);
  if (draft) search.offer(draft);
}

/** The cost of a server that is too slow for every layer. It outweighs all that the filters can save. */
const TOO_SLOW = 1e6;

/** A layer's threshold, and the time that it takes in any unit. */
interface Layer {
  readonly logThreshold: number;
  readonly time: number;
}

export class LagrangianHeuristic {
  private readonly assignment: Assignment;
  private readonly staircase: Staircase;

  constructor(
    private readonly cells: Cells,
    private readonly search: Host,
  ) {
    this.assignment = new Assignment(cells.ranking.size);
    this.staircase = new Staircase(cells.ranking.size + 1);
  }

  /** Offers the best plan that it reaches from the highest thresholds of a path's cells. */
  *from({ cells }: Graph, path: readonly Arc[]): Steps<void> {
    const { search, staircase, assignment } = this;
    const { ranking } = this.cells;
    let layers = path.map(({ to, weight, slope }) => ({
      logThreshold: ranking.ratios.log(cells[to].range.high),
      time: Math.max(cells[to].high * Math.exp(-weight), slope),
    }));
    for (let logBest = Infinity; ; ) {
      yield* this.assign(layers);
      const pairs = Array.from(assignment.ranks, (server, service) => ({ service, server }));
      layers = this.layersOf(pairs);
      const logLatency = ranking.logInflow + staircase.logLatency;
      if (logLatency >= logBest - CLOSE) return;
      logBest = logLatency;
      if (logLatency < search.cutoff) yield* offerAllocation(search, allocationOf(ranking, pairs));
    }
  }

  private *assign(layers: readonly Layer[]): Steps<void> {
    const { weight, ranking } = this.cells;
    const { size, ratios } = ranking;
    const { assignment, search } = this;
    const { cost } = assignment;
    const total = layers.reduce((sum, { time }) => sum + time, 0);
    for (let service = size - 1; service >= 0; service--) {
      let server = 0;
      let elapsed = 0;
      for (const { logThreshold, time } of layers) {
        elapsed += time / total;
        const logLeastSpeed = ratios.logCost[service] - logThreshold - CLOSE;
        for (; server < size && ratios.logSpeed[server] >= logLeastSpeed; server++) {
          cost[service * size + server] = weight[service] * elapsed;
        }
      }
      cost.fill(TOO_SLOW, service * size + server, (service + 1) * size);
      assignment.update(service);
      if (search.spend(150 + size + assignment.takeWork() / 3)) yield;
    }
  }

  private layersOf(pairs: readonly Pair[]): Layer[] {
    const { staircase } = this;
    const { ratios, logPass, period, logInflow } = this.cells.ranking;
    staircase.reset(period.most - logInflow);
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
