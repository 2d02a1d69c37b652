import type { Criterion, Problem } from "@filterplan/model";
import { BipartitePricer } from "./allocation/bipartite-pricer.js";
import { IndependentPricer } from "./allocation/independent-pricer.js";
import { AllocationLandscape } from "./allocation/landscape.js";
import { PrecedencePricer } from "./allocation/precedence-pricer.js";
import type { Pricer } from "./allocation/pricer.js";
import { ChainLandscape } from "./chain/landscape.js";
import type { Dice } from "./dice.js";
import { type Logs, plain } from "./estimates.js";
import type { Landscape } from "./landscape.js";
import { LayerLandscape } from "./layers/landscape.js";

/** A landscape, and what it is asked for. */
export interface Route {
  readonly landscape: Landscape;
  /** Set where it takes this criterion alone, whatever the goal. Its allocations may still serve the goal. */
  readonly only?: Criterion;
}

/** The routes that walks take in turn: for as long as no plan meets the bounds, and after that. */
export interface Portfolio {
  readonly seeking: readonly Route[];
  readonly improving: readonly Route[];
}

export function portfolioOf(problem: Problem, logs: Logs, dice: Dice): Portfolio {
  const { goal, hasPrecedence } = problem;
  const always = (...routes: Route[]): Portfolio => ({ seeking: routes, improving: routes });
  const selectivity = logs.selectivity.map((log) => plain(log));
  const pricedBy = (pricer: Pricer): Route => ({ landscape: new AllocationLandscape(pricer, logs, dice) });
  if (goal.shape === "bipartite") return always(pricedBy(new BipartitePricer(problem, selectivity)));
  if (goal.shape === "chain") return always({ landscape: new ChainLandscape(problem, logs, dice) });

  const chains: Route = { landscape: new ChainLandscape(problem, logs, dice), only: "period" };
  const allocations = pricedBy(
    hasPrecedence ? new PrecedencePricer(problem, selectivity) : new IndependentPricer(selectivity),
  );
  const layers: Route = hasPrecedence
    ? allocations
    : { landscape: new LayerLandscape(problem, logs, dice), only: "latency" };
  const underBound = (free: Route, bounded: Route): Portfolio => ({
    seeking: [bounded, allocations],
    improving: [allocations, free, allocations, allocations],
  });
  if (goal.minimize === "latency") {
    return goal.maxPeriod ? underBound(layers, chains) : always(layers, layers, layers, allocations);
  }
  if (goal.maxLatency) return underBound(chains, layers);
  return hasPrecedence ? always(chains, allocations) : always(chains);
}
