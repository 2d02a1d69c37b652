/** One guess of section 5.2.1: a threshold for the feeders, one for the expanders, and a latency for the rest. */
import { type Draft, logAdd, type Ratio, ratio, type Search, type Steps, teamsOf } from "@filterplan/model";
import { allocationOf } from "../latency/state/layered-plan.js";
import type { Ranking } from "../latency/state/ranking.js";
import type { Pair } from "../latency/state/ratios.js";
import { CLOSE } from "../shared/close-calls.js";
import { bestFeeders, exactWeights, roundedWeights, type Weights } from "./feeders.js";

/** The first stride, as a logarithm, by which the latency is guessed under the cutoff. */
const FIRST_STRIDE = 1e-3;

/** The plan in which the services have the servers in this order, and the expanders follow these and the costless filters. */
export function bipartiteDraft(ranking: Ranking, order: readonly number[], feeders: readonly number[]): Draft {
  const { problem, services, costless } = ranking;
  const before = [...costless.filter((i) => problem.isFilter[i]), ...feeders.map((filter) => services[filter])];
  const pairs = order.map((service, server) => ({ service, server }));
  const ranks = allocationOf(ranking, pairs);
  return { after: problem.isFilter.map((isFilter) => (isFilter ? [] : before)), teams: teamsOf(problem, ranks) };
}

export class Guesses {
  private readonly reach: Int32Array;
  private readonly feedingReach: Int32Array;
  private readonly rounded: ReturnType<typeof roundedWeights>;

  constructor(
    private readonly ranking: Ranking,
    private readonly search: Search,
  ) {
    this.reach = new Int32Array(ranking.size);
    this.feedingReach = new Int32Array(ranking.size);
    this.rounded = roundedWeights(ranking);
  }

  /**
   * Offers the plans that these thresholds give, while they improve. Returns a lower bound on the logarithm of the
   * volume at the expanders in any plan under the cutoff that meets the thresholds, or Infinity if there is none.
   */
  *improve(feeding: Pair | undefined, expanding: Pair): Steps<number> {
    const { ranking, search } = this;
    const { ratios, logPass, logInflow } = ranking;
    for (let stride = 0; ; ) {
      const logLatency = search.cutoff - stride;
      const feeders = yield* this.match(feeding, expanding, logLatency, this.rounded);
      const logVolume = feeders?.reduce((sum, filter) => sum + logPass[filter], logInflow) ?? Infinity;
      const logEnd = logAdd(feeding ? ratios.log(feeding) : -Infinity, logVolume + ratios.log(expanding));
      if (feeders && logEnd < logLatency) this.offer(feeders);
      if (search.cutoff < logLatency) stride = Math.max(FIRST_STRIDE, 2 * stride);
      else if (stride > 0) stride = 0;
      else return logVolume - this.rounded.error;
    }
  }

  /** Offers the plan of least volume, found in exact numbers, for a bound that is too close to call. */
  *settle(feeding: Pair | undefined, expanding: Pair): Steps<void> {
    const feeders = yield* this.match(feeding, expanding, this.search.cutoff, exactWeights(this.ranking));
    if (feeders) this.offer(feeders);
  }

  private match<Weight>(
    feeding: Pair | undefined,
    expanding: Pair,
    logLatency: number,
    weights: Weights<Weight>,
  ): Steps<number[] | undefined> {
    const { ranking, reach, feedingReach, search } = this;
    ranking.ratios.fillReach(expanding, reach);
    if (feeding) ranking.ratios.fillReach(feeding, feedingReach);
    else feedingReach.fill(0);
    let servers = ranking.size;
    for (let filter = 0; filter < ranking.size; filter++) {
      if (!ranking.isFilter[filter]) continue;
      while (servers > 0 && !this.endsInTime({ service: filter, server: servers - 1 }, logLatency)) servers--;
      reach[filter] = servers;
      feedingReach[filter] = Math.min(feedingReach[filter], servers);
    }
    search.spend(200 + 10 * ranking.size);
    return bestFeeders(ranking, reach, feedingReach, weights, search);
  }

  /** Whether a filter ends under the guessed latency, and within the goal's bound, which is decided exactly. */
  private endsInTime(pair: Pair, logLatency: number): boolean {
    const { ratios, problem } = this.ranking;
    const room = logLatency - ratios.log(pair);
    const limit: Ratio | undefined = problem.goal.maxLatency;
    if (!limit || room <= 0 || room > CLOSE + 8 * problem.rounding) return room > 0;
    return ratio.compare(ratios.exact(pair), limit) <= 0;
  }

  /** The services take the servers by increasing reach. */
  private offer(feeders: readonly number[]): void {
    const reach = this.reach.slice();
    for (const filter of feeders) reach[filter] = this.feedingReach[filter];
    const order = [...reach.keys()].sort((a, b) => reach[a] - reach[b] || b - a);
    this.search.offer(bipartiteDraft(this.ranking, order, feeders));
  }
}
