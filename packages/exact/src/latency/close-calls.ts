/** What the search must decide about a prefix in exact numbers. */
import { type Meter, type Ratio, ratio } from "@filterplan/model";
import { exceeds, keepsPeriod, volumeAfter } from "../shared/close-calls.js";
import { layersUpTo, type Node } from "./state/node.js";
import type { Ranking } from "./state/ranking.js";
import type { Pair } from "./state/ratios.js";

export class CloseCalls {
  private work: number | undefined;

  constructor(
    private readonly ranking: Ranking,
    private readonly meter: Meter,
  ) {}

  /** The sign of the difference between the ends of two prefixes. */
  compareEnds(a: Node, b: Node): number {
    return ratio.compare(this.endOf(a), this.endOf(b));
  }

  /** Whether the later layers cannot fit between the prefix and the goal's bound on the latency. */
  overshoots(node: Node): boolean {
    const { problem, costless } = this.ranking;
    const free = costless.filter((i) => problem.isFilter[i]);
    return exceeds(problem, ratio.times(volumeAfter(problem, free), this.endOf(node)), node.logRest);
  }

  /** Whether a pair keeps the goal's bound on the period in the layer after a boundary. */
  keepsPeriod(node: Node, { service, server }: Pair): boolean {
    const { problem, services, costless } = this.ranking;
    const before = costless.filter((i) => problem.isFilter[i]);
    for (const member of layersUpTo(node).flat()) before.push(services[member.service]);
    this.meter.spend(100 + 20 * before.length);
    return keepsPeriod(problem, services[service], server, volumeAfter(problem, before));
  }

  /** The time at which a node's latest layer ends, for a volume of 1 after the costless filters. */
  private endOf(node: Node): Ratio {
    const { problem, services, ratios } = this.ranking;
    this.work ??= workOfAServiceIn(this.ranking);
    let [done, placed] = [ratio.zero, 0];
    for (let at: Node | undefined = node; at; at = at.parent) {
      if (at.kind === "boundary") continue;
      placed++;
      done = ratio.times(done, problem.selectivity[services[at.service]]);
      if (at.kind === "bottleneck") done = ratio.plus(done, ratios.exact(at));
    }
    this.meter.spend(50 * placed + this.work * placed ** 2);
    return done;
  }
}

/** Multiplying takes about the product of the lengths, in words of 16 hexadecimal digits. */
function workOfAServiceIn({ problem }: Ranking): number {
  const numbers = [...problem.cost, ...problem.selectivity, ...problem.speed];
  const digits = numbers.reduce((sum, { n, d }) => sum + n.toString(16).length + d.toString(16).length, 0);
  return (digits / 16 / problem.size) ** 2 / 16;
}
