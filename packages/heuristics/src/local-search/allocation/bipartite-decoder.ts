import type { Draft, Problem } from "@filterplan/model";
import type { Decoder } from "./decoder.js";
import type { Evaluation } from "./evaluation.js";
import { SortedTimes } from "./sorted-times.js";

/** At most about this many prefixes are tried for one service. */
const MOST_PREFIXES = 200;

/** Whether the precedences leave any bipartite plan: each must lead from a filter to a service that is none. */
export function allowsBipartite({ predecessors, isFilter }: Problem): boolean {
  return predecessors.every((required, service) => required.every((other) => isFilter[other] && !isFilter[service]));
}

/** The filters all start at once. Each other service waits for those that finish by the moment that suits it best. */
export class BipartiteDecoder implements Decoder {
  readonly order: Int32Array;
  readonly active: number;
  work = 0;

  private readonly sorted: SortedTimes;
  /** Entry k of each is for the filters among the first k places. */
  private readonly volume: Float64Array;
  private readonly finish: Float64Array;
  /** By service. */
  private readonly follows: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly selectivity: Float64Array,
  ) {
    this.sorted = new SortedTimes(problem.size);
    this.order = this.sorted.order;
    this.active = problem.size;
    this.volume = new Float64Array(problem.size + 1).fill(1);
    this.finish = new Float64Array(problem.size + 1);
    this.follows = new Int32Array(problem.size);
  }

  load(times: Float64Array): void {
    this.sorted.load(times);
    this.work += 4 * times.length;
  }

  set(service: number, time: number): void {
    this.work += 1 + (this.sorted.set(service, time) >> 2);
  }

  decode(evaluation: Evaluation): boolean {
    const { sorted, order, volume, finish } = this;
    const { size, isFilter } = this.problem;
    for (let place = sorted.unchanged; place < size; place++) {
      const filters = isFilter[order[place]];
      volume[place + 1] = filters ? volume[place] * this.selectivity[order[place]] : volume[place];
      finish[place + 1] = filters ? sorted.time[place] : finish[place];
    }
    sorted.unchanged = size;
    this.work += size;
    for (let place = size - 1; place >= 0; place--) {
      const time = sorted.time[place];
      const prefix = isFilter[order[place]] ? 0 : this.bestPrefix(order[place], time, evaluation);
      this.follows[order[place]] = prefix;
      if (!evaluation.add(volume[prefix] * time, finish[prefix] + volume[prefix] * time)) return false;
    }
    return true;
  }

  edges(): () => Draft["after"] {
    const [order, follows] = [[...this.order], [...this.follows]];
    const lists: number[][] = [];
    const filtersIn = (prefix: number): number[] => order.slice(0, prefix).filter((i) => this.problem.isFilter[i]);
    return () =>
      follows.map((prefix) => {
        lists[prefix] ??= filtersIn(prefix);
        return lists[prefix];
      });
  }

  private bestPrefix(service: number, time: number, evaluation: Evaluation): number {
    const { volume, finish, problem } = this;
    let best = problem.size;
    if (!evaluation.countsLatency) return best;
    let least = 0;
    for (const required of problem.predecessors[service]) least = Math.max(least, this.sorted.placeOf[required] + 1);
    let earliest = finish[best] + volume[best] * time;
    let tried = 0;
    for (let prefix = least; prefix < problem.size && finish[prefix] < earliest; tried++) {
      const taken = volume[prefix] * time;
      if (taken <= evaluation.target && finish[prefix] + taken < earliest) {
        earliest = finish[prefix] + taken;
        best = prefix;
      }
      prefix += tried < MOST_PREFIXES ? 1 : 1 + (prefix >> 4);
    }
    this.work += 1 + (tried >> 2);
    return best;
  }
}
