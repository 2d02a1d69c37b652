import type { Instance } from "@filterplan/model";
import type { Answer } from "../run/validate.js";
import { solveByCpSat } from "./cp-sat.js";
import { byRank, cheapestFirst } from "./engine-rules.js";

/** Something that people would use instead, for independent services. */
export type Peer = (instance: Instance, timeLimit: number) => Answer | Promise<Answer>;

/** The peers that are not among the planner's algorithms. */
export const peers: Readonly<Record<string, Peer>> = {
  "cp-sat": solveByCpSat,
  "cheapest-first": cheapestFirst,
  "by-rank": byRank,
};
