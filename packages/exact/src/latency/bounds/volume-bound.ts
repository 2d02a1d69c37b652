/**
 * The volume bound on the latency of independent services.
 *
 * The services that can all run within a threshold T, each on its own server, are the independent sets of a matroid.
 * So the least volume V(T) that any plan has left after a layer of threshold T is found by exchanges. No plan dominates the
 * cheapest path through the points (T, V(T)), which lets each layer use the servers of the earlier ones again.
 *
 * The sweep raises T to the next value at which an exchange lowers the volume, in O(n) for each exchange.
 */
import { CLOSE } from "../../shared/close-calls.js";
import { range } from "../../shared/orders.js";
import type { Remainder } from "../state/prefix.js";
import type { Ranking } from "../state/ranking.js";
import { Staircase } from "./staircase.js";

/** The sweep ends once a step costs this small a part of an earlier one. */
const LOG_NEGLIGIBLE = Math.log(1e-4);
/** The sweep also ends after this many exchanges, or after looking at this many services. */
const MOST_EXCHANGES = 2000;
const MOST_LOOKS = 2e6;

/** The logarithm of the bound. It ignores precedence and shape, so it holds under them. */
export function volumeBoundOf(ranking: Ranking): number {
  if (ranking.size === 0) return -Infinity;
  const all = Int32Array.from(range(0, ranking.size));
  const whole = { size: ranking.size, services: all, servers: all };
  return ranking.logInflow + new VolumeBound(ranking).sweep(whole, -Infinity, ranking.logInflow).logLatency;
}

export class VolumeBound {
  readonly staircase = new Staircase(MOST_EXCHANGES + 4);
  /** The work of the last sweep. */
  work = 0;
  // The remainder's filters by increasing cost, and its servers.
  private filters = 0;
  private readonly logCost: Float64Array;
  private readonly logPass: Float64Array;
  private readonly logSpeed: Float64Array;
  // The chosen filters by decreasing cost. The k-th runs on the k-th server.
  private chosenCount = 0;
  private readonly chosen: Int32Array;
  private readonly isChosen: Uint8Array;
  // The next exchange: `entering` takes the place `from`, and the filters from there move down as far as `to`.
  private entering = 0;
  private from = 0;
  private to = 0;
  private looks = 0;

  constructor(private readonly ranking: Ranking) {
    this.logCost = new Float64Array(ranking.size);
    this.logPass = new Float64Array(ranking.size);
    this.logSpeed = new Float64Array(ranking.size);
    this.chosen = new Int32Array(ranking.size);
    this.isChosen = new Uint8Array(ranking.size);
  }

  /**
   * Fills and solves the staircase of a remainder that is not empty, for thresholds of at least `logFloor`, and
   * with a volume of `logInflow` at its start.
   * Wherever the sweep ends early, it assumes that all the filters left fit in the next threshold.
   */
  sweep(remainder: Remainder, logFloor: number, logInflow: number): Staircase {
    const { staircase } = this;
    const logLeastVolume = this.load(remainder);
    const logLast = Math.max(logFloor, logSingleLayer(this.ranking, remainder));
    staircase.reset(this.ranking.period.most + CLOSE - logInflow);
    let logVolume = 0;
    let logTime = logFloor;
    let logDearest = -Infinity;
    for (let exchanges = 0; logVolume > -Infinity; exchanges++) {
      logTime = Math.max(logTime, this.findExchange(logTime, logLast));
      if (logTime >= logLast) break;
      const logStep = logVolume + logTime;
      logDearest = Math.max(logDearest, logStep);
      const isSpent = logStep < logDearest + LOG_NEGLIGIBLE || exchanges === MOST_EXCHANGES || this.looks > MOST_LOOKS;
      logVolume = isSpent ? logLeastVolume : logVolume + this.exchange();
      staircase.add(logTime, logVolume);
      if (isSpent) break;
    }
    staircase.add(logLast, -Infinity);
    this.work = remainder.size + (this.looks >> 1) + staircase.solve();
    return staircase;
  }

  /** Starts with nothing chosen, and returns the logarithm of the volume that passes all the filters. */
  private load({ size, services, servers }: Remainder): number {
    const { ratios, isFilter, logPass } = this.ranking;
    let filters = 0;
    let logVolume = 0;
    for (let k = 0; k < size; k++) {
      const service = services[k];
      this.logSpeed[k] = ratios.logSpeed[servers[k]];
      if (!isFilter[service]) continue;
      this.logCost[filters] = ratios.logCost[service];
      this.logPass[filters] = logPass[service];
      this.isChosen[filters++] = 0;
      logVolume += logPass[service];
    }
    this.filters = filters;
    this.chosenCount = 0;
    this.looks = 0;
    return logVolume;
  }

  /**
   * The least threshold under `logLimit` at which a filter can enter, alone or in place of a weaker one. It takes its
   * place by cost, and pushes the cheaper ones to slower servers, as far as the first that is weaker than itself.
   */
  private findExchange(logNow: number, logLimit: number): number {
    const { logCost, logPass, logSpeed, chosen, isChosen, chosenCount, filters } = this;
    let best = logLimit;
    let from = chosenCount;
    let looks = 0;
    for (let filter = 0; filter < filters && logCost[filter] - logSpeed[0] < best; filter++) {
      looks++;
      if (isChosen[filter]) {
        from--;
        continue;
      }
      const pass = logPass[filter];
      let needed = logCost[filter] - logSpeed[from];
      let to = from;
      for (; needed < best && to < chosenCount && logPass[chosen[to]] <= pass; to++) {
        const pushed = logCost[chosen[to]] - logSpeed[to + 1];
        if (pushed > needed) needed = pushed;
      }
      looks += to - from;
      if (needed >= best) continue;
      best = needed;
      this.entering = filter;
      this.from = from;
      this.to = to;
      if (best <= logNow) break;
    }
    this.looks += looks;
    return best;
  }

  /** Makes the exchange that was found, and returns the change in the logarithm of the volume. */
  private exchange(): number {
    const { chosen, isChosen, logPass, entering, from, to } = this;
    let change = logPass[entering];
    if (to === this.chosenCount) {
      this.chosenCount++;
    } else {
      change -= logPass[chosen[to]];
      isChosen[chosen[to]] = 0;
    }
    for (let place = to; place > from; place--) chosen[place] = chosen[place - 1];
    chosen[from] = entering;
    isChosen[entering] = 1;
    return change;
  }
}

/** The least threshold of a layer that holds the whole remainder: the dearest service goes on the fastest server. */
export function logSingleLayer({ ratios }: Ranking, { size, services, servers }: Remainder): number {
  let logTime = -Infinity;
  for (let k = 0; k < size; k++) {
    const time = ratios.logCost[services[size - 1 - k]] - ratios.logSpeed[servers[k]];
    if (time > logTime) logTime = time;
  }
  return logTime;
}
