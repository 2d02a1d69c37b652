import { greedyMin } from "@filterplan/heuristics";
import type { Instance } from "@filterplan/model";
import type { Answer } from "./answer.js";
import { solveByCpSat } from "./cp-sat.js";
import { byRank, cheapestFirst } from "./engine-rules.js";

/** Something that people would use instead, for independent services. */
export type Peer = (instance: Instance, timeLimit: number) => Answer | Promise<Answer>;

/** The peers that run without the planner. The integer programs run through it. */
export const peers: Readonly<Record<string, Peer>> = {
  "cp-sat": solveByCpSat,
  "greedy-min": (instance) => greedyMin(instance),
  "cheapest-first": cheapestFirst,
  "by-rank": byRank,
};
