import type { Problem } from "@filterplan/model";
import type { Quantity } from "./numbers/quantity.js";

/**
 * A plan in O(n) space, before its edges are drawn. The ancestors of a service are a prefix of the
 * core, its required predecessors, the services that it chose, and the ancestors of all those.
 */
export interface Schedule {
  readonly core: readonly number[];
  /** By service: how long its prefix of the core is. */
  readonly prefix: readonly number[];
  /** By service. Left out for independent services, which choose nothing. */
  readonly chosen?: readonly (readonly number[])[];
  readonly period: Quantity;
  readonly latency: Quantity;
}

/** Whether a service may take this long for one batch. */
export type TimeCheck = (time: Quantity) => boolean;

/** The predecessors of each service. A prefix is drawn as its last members alone, which imply the rest. */
export function drawEdges(problem: Problem, { core, prefix, chosen }: Schedule): (readonly number[])[] {
  const after = new Array<readonly number[]>(problem.size);
  const last = new Set<number>();
  let length = 0;
  let shared: number[] = [];
  for (const service of prefix.map((_, index) => index).sort((a, b) => prefix[a] - prefix[b])) {
    if (length < prefix[service]) {
      let cleared: readonly number[] | undefined;
      for (; length < prefix[service]; length++) {
        const member = core[length];
        if (after[member] !== cleared) for (const implied of after[member]) last.delete(implied);
        cleared = after[member];
        last.add(member);
      }
      shared = [...last];
    }
    const own = [...problem.predecessors[service], ...(chosen?.[service] ?? [])];
    after[service] = own.length === 0 ? shared : [...new Set(shared.concat(own))];
  }
  return after;
}
