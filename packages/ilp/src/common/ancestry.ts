import type { Problem } from "@filterplan/model";
import { closure, type Layout, servicesOf } from "./layout.js";

/** Which services may be ancestors of which, in the plans that a program considers. */
export interface Ancestry {
  /** The ancestors that each service must have. */
  readonly required: readonly (readonly number[])[];
  /** The ancestors that each service may have, the required ones among them. */
  readonly allowed: readonly (readonly number[])[];
}

export function ancestryOf(problem: Problem): Ancestry {
  const services = servicesOf(problem);
  const required = closure(problem.predecessors);
  const allowed = services.map((i) =>
    services.filter((k) => k !== i && !required[k].includes(i) && !isUselessAncestor(problem, k)),
  );
  return { required, allowed };
}

/**
 * An expander that no service must follow can be a leaf. Taking it out of every set of ancestors keeps the relation
 * transitive, raises no volume and lengthens no path.
 */
function isUselessAncestor(problem: Problem, service: number): boolean {
  return !problem.isFilter[service] && problem.successors[service].length === 0;
}

/** A plan that is at least as good by both criteria, with allowed ancestors only. */
export function withAllowedAncestors({ ancestors, tier }: Layout, { allowed }: Ancestry): Layout {
  return { ancestors: ancestors.map((all, i) => all.filter((k) => allowed[i].includes(k))), tier };
}
