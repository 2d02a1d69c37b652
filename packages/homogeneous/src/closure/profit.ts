import type { Problem } from "@filterplan/model";

const STEPS_PER_LOG = 2 ** 24;

/** A whole number at least as large as -log σ, in steps. Flows of whole numbers are free of rounding. */
export function profitAtMost({ logSelectivity, isFilter }: Problem, service: number): number {
  const profit = Math.round(-logSelectivity[service] * STEPS_PER_LOG) + 1;
  return isFilter[service] ? profit : Math.min(profit, 0);
}

/** A whole number no larger than -log σ, in steps. */
export function profitAtLeast({ logSelectivity }: Problem, service: number): number {
  return Math.round(-logSelectivity[service] * STEPS_PER_LOG) - 1;
}
