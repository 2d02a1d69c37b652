/** Runs the two bounds that solve assignment problems. They are slow, so each backs off while it prunes nothing. */
import type { Meter, Problem, Steps } from "@filterplan/model";
import type { Limits } from "../../shared/limits.js";
import type { Domains, Servers } from "../state/domains.js";
import type { Ancestry } from "./ancestry.js";
import { PathBound } from "./path-bound.js";
import { TimeScale } from "./time-scale.js";
import { Timetable } from "./timetable.js";

/** Beyond this many services, one run takes too long to pay. */
const MOST_SERVICES = 200;
/** The most nodes that go without a rule after it has proved useless. */
const LONGEST_REST = 64;
/** A rule runs again at once if it has left less than this share of the choices. */
const WORTH_REPEATING = 0.8;
/** A filter below this selectivity is strong. */
const LOG_STRONG = Math.log(1 / 2);
/** With a larger share of strong filters, the first few services settle the answer. */
const MOST_STRONG = 1 / 3;

/** Both bounds need a limit on the latency. */
export function suitsAssignmentBounds({ size, goal, logSelectivity, isFilter }: Problem): boolean {
  if (size > MOST_SERVICES || (goal.minimize === "period" && !goal.maxLatency)) return false;
  const strong = logSelectivity.filter((log) => log < LOG_STRONG);
  return strong.length <= MOST_STRONG * isFilter.filter(Boolean).length;
}

export class AssignmentBounds {
  /** The allocations that the rules have ended on at the last node. They are worth a try. */
  hints: Int16Array[] = [];
  private readonly turns: { readonly rule: PathBound | Timetable; rest: number; nextRest: number }[];

  constructor(
    private readonly problem: Problem,
    private readonly servers: Servers,
    ancestry: readonly Ancestry[],
  ) {
    const paths = problem.hasPrecedence ? [new PathBound(problem, servers, ancestry)] : [];
    this.turns = [...paths, new Timetable(problem, servers, ancestry)].map((rule) => ({ rule, rest: 0, nextRest: 0 }));
  }

  /** Narrows the domains. Returns false if nothing is left. */
  *tighten(domains: Domains, limits: Limits, meter: Meter): Steps<boolean> {
    this.hints = [];
    if (limits.latency.most === Infinity) return true;
    const scale = new TimeScale(this.problem, limits);
    for (const turn of this.turns) {
      if (turn.rest-- > 0) continue;
      const [choices, rest] = [choicesIn(domains), turn.nextRest];
      turn.nextRest = 0;
      for (let before = Infinity; choicesIn(domains) < WORTH_REPEATING * before; ) {
        before = choicesIn(domains);
        if (!this.servers.narrow(domains) || !(yield* turn.rule.tighten(domains, scale, meter))) return false;
      }
      if (choicesIn(domains) === choices) [turn.rest, turn.nextRest] = [rest, Math.min(2 * rest + 1, LONGEST_REST)];
      this.hints.push(turn.rule.assignment.ranks);
    }
    return this.servers.narrow(domains);
  }
}

function choicesIn({ fastest, slowest }: Domains): number {
  return slowest.reduce((sum, rank, service) => sum + rank - fastest[service] + 1, 0);
}
