import { batchesOf } from "./batches.js";
import { type Campaign, createCampaign } from "./campaign.js";
import { measureBatch } from "./measure.js";
import type { CampaignReport } from "./report.js";
import { type BatchResult, summarize } from "./summarize.js";

/**
 * Runs a whole campaign on this thread. To use more, share out {@link batchesOf} and {@link summarize} the results.
 * @throws {@link InputError} if a setting is out of range.
 */
export async function runCampaign(settings: Partial<Campaign> = {}): Promise<CampaignReport> {
  const campaign = createCampaign(settings);
  const results: BatchResult[] = [];
  for (const batch of batchesOf(campaign)) results.push(await measureBatch(campaign, batch));
  return { campaign, rows: summarize(campaign, results), programTimes: [] };
}
