/**
 * The services placed so far, and the ancestors of least volume that they offer to a ready service.
 *
 * Closed sets form a lattice on which log volume is additive. So the best closed set of all, the
 * *trunk*, is part of a best set for every later service, and it only grows. Placed services outside
 * the trunk are *pending*: no closed set of them is worth taking for its own sake. A ready service
 * takes the trunk and a *detour*: the pending services that it requires, and those that they make
 * worthwhile. A detour is found by a minimum cut nearby, and kept until a new filter lands near it.
 */
import type { Steps } from "@filterplan/model";
import { Quantity } from "../numbers/quantity.js";
import type { Referee } from "../numbers/referee.js";
import type { Workload } from "../workload.js";
import { ClosureSolver } from "./least-closure.js";
import { PendingGraph } from "./pending-graph.js";

export interface Detour {
  /** The pending services taken by choice, on top of the required ones. */
  readonly chosen: readonly number[];
  /** The product of the selectivities of both kinds. */
  readonly factor: Quantity;
}

export const NO_DETOUR: Detour = { chosen: [], factor: Quantity.ONE };

export class PartialPlan {
  /** The unplaced services whose required predecessors are all placed. */
  readonly ready: number[] = [];
  /** In order of joining. */
  readonly trunk: number[] = [];
  /** What the trunk lets through. No service placed now can have less. */
  volume = Quantity.ONE;
  /** By service: its detour, where that is known and up to date. */
  readonly detours: (Detour | undefined)[];

  private readonly missing: number[];
  private readonly pending: PendingGraph;
  private readonly solver: ClosureSolver;

  constructor(
    private readonly workload: Workload,
    private readonly referee: Referee,
  ) {
    const { problem } = workload;
    this.missing = problem.predecessors.map((required) => required.length);
    this.detours = this.missing.map((count) => (count === 0 ? NO_DETOUR : undefined));
    for (let service = 0; service < problem.size; service++) if (this.missing[service] === 0) this.ready.push(service);
    this.pending = new PendingGraph(problem);
    this.solver = new ClosureSolver(problem, referee);
  }

  *findDetour(service: number): Steps<Detour> {
    let detour = NO_DETOUR;
    if (this.volume !== Quantity.ZERO) {
      const required = this.pending.closureOf(this.workload.problem.predecessors[service]);
      if (required.length > 0) detour = yield* this.complete(required);
    }
    this.detours[service] = detour;
    return detour;
  }

  /** Places the service at position `at` of `ready`. */
  *place(at: number): Steps<void> {
    const { ready, missing } = this;
    const service = ready[at];
    ready[at] = ready[ready.length - 1];
    ready.pop();
    if (this.volume === Quantity.ZERO) this.trunk.push(service);
    else yield* this.growTrunk(service, ready.length === 0);
    const successors = this.workload.problem.successors[service];
    for (const successor of successors) if (--missing[successor] === 0) ready.push(successor);
    if (this.referee.spend(20 + successors.length + this.pending.takeWork())) yield;
  }

  /**
   * Only a filter can make a closed set worth taking, and that set contains it. A service that all
   * the unplaced ones require (`unavoidable`) joins the trunk whatever its selectivity.
   */
  private *growTrunk(service: number, unavoidable: boolean): Steps<void> {
    const isFilter = this.workload.problem.isFilter[service];
    this.pending.add(service, isFilter);
    if (!isFilter && !unavoidable) return;
    for (const affected of this.pending.unplacedNear(service)) this.detours[affected] = undefined;
    const required = this.pending.closureOf([service]);
    const { chosen, factor } = yield* this.complete(required);
    if (!unavoidable && this.referee.compare(factor, Quantity.ONE) >= 0) return;
    this.volume = this.volume.times(factor);
    for (const member of required.concat(chosen).reverse()) {
      this.pending.remove(member);
      this.trunk.push(member);
    }
  }

  /** The best detour that contains `required`, a closed set of pending services. */
  private *complete(required: readonly number[]): Steps<Detour> {
    const { selectivity } = this.workload;
    const optional = this.pending.unlockedBy(required);
    const chosen = optional.length === 0 ? optional : yield* this.solver.leastClosure(optional);
    let factor = Quantity.ONE;
    for (const service of required) factor = factor.times(selectivity[service]);
    for (const service of chosen) factor = factor.times(selectivity[service]);
    if (this.referee.spend(20 + 3 * (required.length + chosen.length) + this.pending.takeWork())) yield;
    return { chosen, factor };
  }
}
