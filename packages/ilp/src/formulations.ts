import type { Descriptor, Problem } from "@filterplan/model";
import type { Encoding, Subject } from "./common/encoding.js";
import { encodeCompact } from "./compact/encode.js";
import { encodeLatency } from "./latency/encode.js";
import { encodePeriod } from "./period/encode.js";

/** One integer program, and where it applies. */
export interface Formulation extends Pick<Descriptor, "name" | "summary" | "supports"> {
  /** The most services. The limit on solving is the lower, because HiGHS must be able to stop on time. */
  readonly mostServices: { readonly solve: number; readonly export: number };
  /** How large the program can be for n services. */
  size(n: number): string;
  /** What to use past the limit. */
  readonly alternative: string;
  encode(subject: Subject): Encoding;
}

export const period: Formulation = {
  name: "ilp-period",
  summary: "The paper's integer program for the period, solved by HiGHS",
  supports: ["period", "any-shape", "precedence", "different-speeds"],
  mostServices: { solve: 25, export: 100 },
  size: (n) => `about ${n ** 3} rows`,
  alternative: "the default algorithm",
  encode: encodePeriod,
};

export const latency: Formulation = {
  name: "ilp-latency",
  summary: "The paper's exponential integer program for the latency, solved by HiGHS",
  supports: ["latency", "any-shape", "precedence", "different-speeds", "other-bound"],
  mostServices: { solve: 7, export: 10 },
  size: (n) => `up to ${n <= 30 ? n * n * 2 ** (n - 1) : `${n * n} × 2^${n - 1}`} variables`,
  alternative: "ilp-latency-compact or the default algorithm",
  encode: encodeLatency,
};

export const compact: Formulation = {
  name: "ilp-latency-compact",
  summary: "An integer program with O(n²) variables for the latency of independent services, solved by HiGHS",
  supports: ["latency", "any-shape", "different-speeds"],
  mostServices: { solve: 20, export: 60 },
  size: (n) => `up to ${8 * n * n} variables`,
  alternative: "the default algorithm",
  encode: encodeCompact,
};

export const formulations: readonly Formulation[] = [period, compact, latency];

/** Why a program is not built for a problem, or nothing if it is. It takes no time to find out. */
export function decline(formulation: Formulation, problem: Problem, purpose: "solve" | "export"): string | undefined {
  const { size } = problem;
  const most = formulation.mostServices[purpose];
  if (size <= most) return undefined;
  return `${size} services would need ${formulation.size(size)}, and its limit is ${most} services; use ${formulation.alternative}`;
}
