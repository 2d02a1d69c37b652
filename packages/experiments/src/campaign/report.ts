import { families } from "../families.js";
import { type Campaign, familyOf } from "./campaign.js";
import type { Row } from "./summarize.js";

/** The time that an integer program takes at one size, over the first few instances of an experiment. */
export interface ProgramTime {
  readonly experiment: number;
  readonly n: number;
  readonly algorithm: string;
  readonly instances: number;
  /** The instances that met the time limit before a proof. */
  readonly unproven: number;
  readonly meanSeconds: number;
}

/** All that a campaign found. */
export interface CampaignReport {
  readonly campaign: Campaign;
  readonly rows: readonly Row[];
  readonly programTimes: readonly ProgramTime[];
}

/** For example "Experiment 2 (small selectivities): mean period with precedence". */
export function titleOf(campaign: Campaign, experiment: number): string {
  const { summary } = families[familyOf(experiment)];
  return `Experiment ${experiment} (${summary}): mean ${campaign.minimize}${campaign.precedence ? " with precedence" : ""}`;
}

/** The algorithms of the rows, in order of first appearance. */
export function algorithmsIn(rows: readonly { readonly algorithm: string }[]): string[] {
  return [...new Set(rows.map((row) => row.algorithm))];
}
