/*
 * Proposition 4: the least period has no K-approximation unless P = NP.
 *
 * With b = 2K: c(i) = b^(A[i] − 1), σ = 1/b, s(u) = b^u. A service with p − 1 ancestors, on server u, takes
 * b^(A[i] − p − u). The optimum is 1 if the answer is yes, and at least b if it is no. Numbers have O(n log K) bits.
 */
import type { Construction } from "./construction.js";

export function periodGap(base: bigint): Construction {
  return {
    base,
    costExponent: (entry) => entry - 1,
    speedExponent: (i) => i,
    filterExponent: 1,
    minimize: "period",
    shape: "any",
    threshold: () => 1n,
  };
}
