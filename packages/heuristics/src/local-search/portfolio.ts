import type { Problem } from "@filterplan/model";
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
  readonly only?: "period" | "latency";
}

/** The routes that walks take in turn. There are two lists: for as long as no plan meets the bounds, and for after. */
export function portfolioOf(problem: Problem, logs: Logs, dice: Dice): { seeking: Route[]; improving: Route[] } {
  const { goal, hasPrecedence } = problem;
  const always = (...routes: Route[]): { seeking: Route[]; improving: Route[] } => ({
    seeking: routes,
    improving: routes,
  });
  const selectivity = logs.selectivity.map(plain);
  const allocations = (pricer: Pricer): Route => ({ landscape: new AllocationLandscape(pricer, logs, dice) });
  if (goal.shape === "bipartite") return always(allocations(new BipartitePricer(problem, selectivity)));
  const chain = new ChainLandscape(problem, logs, dice);
  if (goal.shape === "chain") return always({ landscape: chain });

  const forPeriod: Route = { landscape: chain, only: "period" };
  const general = allocations(
    hasPrecedence ? new PrecedencePricer(problem, selectivity) : new IndependentPricer(selectivity),
  );
  const forLatency: Route = hasPrecedence
    ? general
    : { landscape: new LayerLandscape(problem, logs, dice), only: "latency" };
  if (goal.minimize === "period") {
    if (goal.maxLatency) return { seeking: [forLatency, general], improving: [general, forPeriod, general] };
    return hasPrecedence ? always(forPeriod, general) : always(forPeriod);
  }
  if (goal.maxPeriod) return { seeking: [forPeriod, general], improving: [general, forLatency, general] };
  return always(forLatency, forLatency, general);
}
