/*
 * The least period, as an integer program (section 5.1.2). O(n²) variables and O(n³) rows.
 *
 * Variables   t(i,u)  service i runs on a server of tier u
 *             s(k,i)  service k is an ancestor of service i
 *             M       the natural logarithm of the period
 * Rows        t is an allocation; s is a strict partial order that holds the required precedences;
 *             log c(i) − Σ t(i,u) log speed(u) + Σ s(k,i) log σ(k) ≤ M
 * Objective   minimise M
 */
import { ancestryOf, withAllowedAncestors } from "../common/ancestry.js";
import type { Encoding, Subject } from "../common/encoding.js";
import { type Layout, runningOrder, servicesOf } from "../common/layout.js";
import { type Order, requireOrder } from "../common/order.js";
import { logFloor } from "../common/range.js";
import { chosenPlacements, type Placement, requireAllocation } from "../common/tiers.js";
import { nameOf, ProgramBuilder, sumOf, type Term } from "../program/program.js";
import { excludeBottleneck } from "./exclude.js";

/** The problem must have no plan of period 0, which has no logarithm. */
export function encodePeriod(subject: Subject): Encoding {
  const { problem, tiers, logCeiling } = subject;
  const services = servicesOf(problem);
  const ancestry = ancestryOf(problem);
  const builder = new ProgramBuilder();
  // The margin keeps the bounds of M in order when the ceiling is out of reach.
  const floor = Math.min(logFloor(problem), logCeiling) - 1;

  const M = builder.continuous("M", floor, logCeiling);
  const t = services.map((service) =>
    tiers.map((_, tier): Placement => ({ service, tier, variable: builder.binary(nameOf("t", service, tier)) })),
  );
  requireAllocation(builder, problem.size, tiers, t.flat());
  const s = requireOrder(builder, ancestry);
  if (!problem.hasPrecedence) requireChainOfFilters(builder, subject, s);

  for (const i of services.filter((service) => problem.cost[service].n > 0n)) {
    // Speeds are taken against the fastest, so that their unit does not reach the matrix.
    const logTimeAlone = problem.logCost[i] - tiers[0].logSpeed;
    const slowdowns = t[i].map(({ tier, variable }): Term => [tiers[0].logSpeed - tiers[tier].logSpeed, variable]);
    const growth = ancestry.allowed[i].reduce((sum, k) => sum + Math.max(0, problem.logSelectivity[k]), 0);
    // A filter this strong takes the row under the floor by itself, so any stronger one, even σ = 0, can stand as it.
    const strongest = Math.min(0, floor - (logTimeAlone + slowdowns[tiers.length - 1][0] + growth));
    const volume = [...s[i]].map(([k, variable]): Term => [Math.max(strongest, problem.logSelectivity[k]), variable]);
    builder.require(nameOf("time", i), [...slowdowns, ...volume, [-1, M]], "<=", -logTimeAlone);
  }

  const decode = (values: ArrayLike<number>): Layout => ({
    ancestors: s.map((row) => [...row.keys()].filter((k) => values[row.get(k) as number] > 0.5)),
    tier: chosenPlacements(t.flat(), values).map(({ tier }) => tier),
  });

  return {
    program: builder.minimize([[1, M]]),
    objective: "logarithm",
    legend: [
      "The objective, M, is the natural logarithm of the period.",
      "t_i_u: service i runs on a server of tier u.",
      "s_k_i: service k is an ancestor of service i.",
    ],
    decode,
    encode(layout) {
      const ancestors = problem.hasPrecedence
        ? withAllowedAncestors(layout, ancestry).ancestors
        : chainOfFilters(subject, layout);
      return services.flatMap((i) => [
        t[i][layout.tier[i]].variable,
        ...ancestors[i].map((k) => s[i].get(k) as number),
      ]);
    },
    exclude: (values) => excludeBottleneck(subject, decode(values), t, s),
  };
}

/** Proposition 3: among independent services, some best plan chains the filters and hangs the expanders off the end. */
function requireChainOfFilters(builder: ProgramBuilder, { problem }: Subject, s: Order): void {
  for (const [i, row] of s.entries()) {
    for (const [k, variable] of row) {
      const reverse = s[k].get(i);
      if (problem.isFilter[i] && k > i) continue;
      builder.require(nameOf("chain", k, i), sumOf(reverse === undefined ? [variable] : [variable, reverse]), "=", 1);
    }
  }
}

/** The ancestors in that shape. Each service keeps the filters that it had ahead of it. */
function chainOfFilters({ problem }: Subject, layout: Layout): number[][] {
  const filters = runningOrder(layout).filter((i) => problem.isFilter[i]);
  return servicesOf(problem).map((i) => (problem.isFilter[i] ? filters.slice(0, filters.indexOf(i)) : filters));
}
