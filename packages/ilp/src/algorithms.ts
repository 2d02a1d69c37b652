import { defineAlgorithm, type ProgramAlgorithm } from "@filterplan/model";
import { compact, decline, type Formulation, latency, period } from "./formulations.js";
import { prove } from "./prove.js";

function define(formulation: Formulation): ProgramAlgorithm {
  const { name, summary, supports } = formulation;
  return defineAlgorithm({
    name,
    summary,
    supports,
    guarantee: "exact",
    kind: "program",
    condition: (problem) => decline(formulation, problem, "solve"),
    run: (search) => prove(search, formulation),
  });
}

/** `ilp-period`: the least period, by the program of section 5.1.2. It takes precedence, and up to 25 services. */
export const ilpPeriod: ProgramAlgorithm = define(period);

/**
 * `ilp-latency`: the least latency, by the exponential program of section 5.2.2. It takes precedence, a bound on the
 * period, and up to 7 services.
 */
export const ilpLatency: ProgramAlgorithm = define(latency);

/** `ilp-latency-compact`: the least latency of up to 20 independent services, by a program with O(n²) variables. */
export const ilpLatencyCompact: ProgramAlgorithm = define(compact);

/** The three integer programs, the most specific first. */
export const algorithms: readonly ProgramAlgorithm[] = [ilpPeriod, ilpLatencyCompact, ilpLatency];
