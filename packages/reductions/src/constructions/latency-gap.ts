/*
 * Proposition 6: the least latency has no K-approximation unless P = NP.
 *
 * With b = 2K: c(i) = b^(n²·A[i] + i − 1), σ = b^−n², s(u) = b^(n²(u + 1)). A solution gives the latency
 * (b^n − 1)/(b − 1), which is within the paper's threshold of b^n − 1. In any other plan some service takes at least
 * b^n² by itself. Numbers have O(n³ log K) bits.
 */
import type { Construction } from "./construction.js";

export function latencyGap(n: number, base: bigint): Construction {
  return {
    base,
    costExponent: (entry, i) => n * n * entry + i - 1,
    speedExponent: (i) => n * n * (i + 1),
    filterExponent: n * n,
    minimize: "latency",
    shape: "any",
    threshold: () => base ** BigInt(n) - 1n,
  };
}
