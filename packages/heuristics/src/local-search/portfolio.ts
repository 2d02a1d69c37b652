import type { Criterion, Problem } from "@filterplan/model";
import { BipartiteDecoder } from "./allocation/bipartite-decoder.js";
import type { Decoder } from "./allocation/decoder.js";
import { IndependentDecoder } from "./allocation/independent-decoder.js";
import { AllocationNeighbourhood } from "./allocation/neighbourhood.js";
import { PrecedenceDecoder } from "./allocation/precedence-decoder.js";
import { ChainNeighbourhood } from "./chain/neighbourhood.js";
import { type Logs, plain } from "./estimates.js";
import { LayerNeighbourhood } from "./layers/neighbourhood.js";
import type { Neighbourhood } from "./neighbourhood.js";
import type { Xorshift } from "./xorshift.js";

/** A neighbourhood, and what it is asked for. */
export interface Member {
  readonly neighbourhood: Neighbourhood;
  /** Set where it takes this criterion alone, whatever the goal. Its allocations may still serve the goal. */
  readonly only?: Criterion;
}

/** The members that walks take in turn: for as long as no plan meets the bounds, and after that. */
export interface Portfolio {
  readonly untilFeasible: readonly Member[];
  readonly onceFeasible: readonly Member[];
}

export function portfolioOf(problem: Problem, logs: Logs, random: Xorshift): Portfolio {
  const { goal, hasPrecedence } = problem;
  const always = (...members: Member[]): Portfolio => ({ untilFeasible: members, onceFeasible: members });
  const selectivity = logs.selectivity.map((log) => plain(log));
  const decodedBy = (decoder: Decoder): Member => ({
    neighbourhood: new AllocationNeighbourhood(decoder, logs, random),
  });
  if (goal.shape === "bipartite") return always(decodedBy(new BipartiteDecoder(problem, selectivity)));
  if (goal.shape === "chain") return always({ neighbourhood: new ChainNeighbourhood(problem, logs, random) });

  const chains: Member = { neighbourhood: new ChainNeighbourhood(problem, logs, random), only: "period" };
  const allocations = decodedBy(
    hasPrecedence ? new PrecedenceDecoder(problem, selectivity) : new IndependentDecoder(selectivity),
  );
  const layers: Member = hasPrecedence
    ? allocations
    : { neighbourhood: new LayerNeighbourhood(problem, logs, random), only: "latency" };
  if (goal.minimize === "latency") {
    const bounded: Member = { neighbourhood: layers.neighbourhood };
    const onceFeasible = [bounded, bounded, bounded, allocations];
    return { untilFeasible: goal.maxPeriod ? [chains, allocations] : onceFeasible, onceFeasible };
  }
  if (goal.maxLatency) {
    return { untilFeasible: [layers, allocations], onceFeasible: [allocations, chains, allocations, allocations] };
  }
  return hasPrecedence ? always(chains, allocations) : always(chains);
}
