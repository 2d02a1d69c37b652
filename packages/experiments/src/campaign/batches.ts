import type { Campaign } from "./campaign.js";

/** A run of a campaign's instances. Batches are independent: they may be measured anywhere, in any order. */
export interface Batch {
  readonly experiment: number;
  /** The number of services. */
  readonly n: number;
  /** The number of the first instance among those of this experiment and size, from 0. */
  readonly first: number;
  readonly count: number;
}

/** Small enough to keep every core busy to the end, and to lose little when a campaign is interrupted. */
const BATCH_SIZE = 50;

/** Cuts a campaign into batches, by experiment, then size, then instance. */
export function batchesOf(campaign: Campaign): Batch[] {
  const batches: Batch[] = [];
  for (const experiment of campaign.experiments) {
    for (const n of campaign.sizes) {
      for (let first = 0; first < campaign.repeats; first += BATCH_SIZE) {
        batches.push({ experiment, n, first, count: Math.min(BATCH_SIZE, campaign.repeats - first) });
      }
    }
  }
  return batches;
}
