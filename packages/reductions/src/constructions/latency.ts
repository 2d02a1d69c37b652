/*
 * Theorem 5: the least latency on servers of different speeds is NP-hard.
 *
 * c(i) = 2^(n·A[i] + i − 1), σ = 2^−n, s(u) = 2^(n(u + 1)). A service with p − 1 ancestors, on server u, takes
 * 2^(n(A[i] − p − u) + i − 1). A solution gives the latency Σ 2^(i−1) = 2^n − 1. In any other plan some service has
 * p + u < A[i], and takes at least 2^n by itself. Numbers have O(n²) bits.
 */
import type { Construction } from "./construction.js";

export function latency(n: number): Construction {
  return {
    base: 2n,
    costExponent: (entry, i) => n * entry + i - 1,
    speedExponent: (i) => n * (i + 1),
    filterExponent: n,
    minimize: "latency",
    shape: "any",
    threshold: () => 2n ** BigInt(n) - 1n,
  };
}
