import type { Criterion } from "@filterplan/model";
import { sort } from "d3-array";
import { OR_TOOLS_VERSION } from "../peers/or-tools.js";
import { digits, duration, table, verdict } from "../report/format.js";
import { isProven } from "../run/task.js";
import type { Suite, Table } from "../suite.js";
import { type Contest, faultsOf, LABELS, OURS, PROGRAM, type Standings, titleOf } from "./contest.js";
import { contestSuite } from "./contest-suite.js";

const TARGET = { minimize: "period", services: 10, factor: 1000 };
const SIZES: Readonly<Record<Criterion, readonly number[]>> = { period: [6, 8, 10, 14], latency: [4, 6, 9] };

function hasTarget({ minimize, services }: Pick<Contest, "minimize" | "services">): boolean {
  return minimize === TARGET.minimize && services === TARGET.services;
}

function contests(minimize: Criterion, quick: boolean): Contest[] {
  const solvers = [OURS, PROGRAM[minimize], "cp-sat", ...(minimize === "latency" ? ["ilp-latency"] : [])];
  const sizes = quick
    ? [SIZES[minimize][0], ...(minimize === TARGET.minimize ? [TARGET.services] : [])]
    : SIZES[minimize];
  return (["exp1", "exp3"] as const).flatMap((family) =>
    sizes.map((services) => {
      const full = hasTarget({ minimize, services })
        ? { instances: 15, timeLimit: 10 }
        : { instances: 3, timeLimit: 4 };
      return { minimize, family, services, solvers, ...(quick ? { instances: 1, timeLimit: 1 } : full) };
    }),
  );
}

/** The median time to proof, of an odd number of instances. Infinity if most are not proven. */
function medianProof({ outcomes }: Standings, solver: string): number {
  const times = sort(outcomes[solver].map((outcome) => (isProven(outcome) ? outcome.seconds : Infinity)));
  return times[times.length >> 1];
}

/** How many times longer than ours a solver takes. If it met the time limit, it takes longer than this. */
function factor(standings: Standings, solver: string): number {
  const theirs = medianProof(standings, solver);
  return (theirs < Infinity ? theirs : standings.timeLimit) / medianProof(standings, OURS);
}

function cell(standings: Standings, solver: string): string {
  const outcomes = standings.outcomes[solver];
  if (outcomes.every(({ status }) => status === "refused")) return "too large";
  const seconds = medianProof(standings, solver);
  const over = seconds < Infinity ? "" : "over ";
  const time = `${over}${duration(seconds < Infinity ? seconds : standings.timeLimit)} (${outcomes.filter(isProven).length}/${outcomes.length})`;
  return solver === OURS ? time : `${time}, ${over}×${digits(factor(standings, solver), 3)}`;
}

function tableOf(all: readonly Standings[], seed: number): Table {
  const [{ minimize, solvers }] = all;
  const judged = minimize === TARGET.minimize;
  const result = (standings: Standings): string =>
    hasTarget(standings) ? verdict(solvers.slice(1).every((peer) => factor(standings, peer) >= TARGET.factor)) : "";
  const markdown = table(
    ["Instances", ...solvers.map((solver) => LABELS[solver]), ...(judged ? [`Target: ×${digits(TARGET.factor)}`] : [])],
    all.map((standings) => [
      titleOf(standings),
      ...solvers.map((solver) => cell(standings, solver)),
      ...(judged ? [result(standings)] : []),
    ]),
  );
  const method = `Median time to proof (instances proven), and its ratio to ours. Seeds from ${seed}. CP-SAT is \`or-tools-wasm\` ${OR_TOOLS_VERSION}.`;
  return { name: `proof-${minimize}`, markdown, method, faults: all.flatMap(faultsOf) };
}

export const proof: Suite = contestSuite({
  name: "proof",
  summary: "time to proof, beside HiGHS and CP-SAT",
  source: "From the time-to-proof runs.",
  // A peer that compiles its WebAssembly takes every core, and would swamp a time of microseconds beside it.
  processes: 1,
  contests,
  tableOf,
});
