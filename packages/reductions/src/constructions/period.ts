/*
 * Theorem 4: the least period on servers of different speeds is NP-hard.
 *
 * c(i) = 2^A[i], σ = 1/2, s(u) = 2^u. A service with p − 1 ancestors, on server u, takes 2^(A[i] − p − u + 1). So a
 * period of 2 needs p + u ≥ A[i] for every service. The p + u add up to at most n(n+1) = ΣA, so all are equalities and
 * the plan is a chain. Numbers have O(n) bits.
 */
import type { Construction } from "./construction.js";

export function period(): Construction {
  return {
    base: 2n,
    costExponent: (entry) => entry,
    speedExponent: (i) => i,
    filterExponent: 1,
    minimize: "period",
    shape: "any",
    threshold: () => 2n,
  };
}
