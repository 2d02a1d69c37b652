/*
 * Section 5.2.1: the least latency of a chain is NP-hard.
 *
 * The numbers are those of Theorem 4. In any chain the times have the geometric mean 2, so they add up to at least 2n,
 * with equality only if each is 2. That is a solution.
 */
import type { Construction } from "./construction.js";
import { period } from "./period.js";

export function latencyChain(n: number): Construction {
  return { ...period(), minimize: "latency", shape: "chain", threshold: () => 2n * BigInt(n) };
}
