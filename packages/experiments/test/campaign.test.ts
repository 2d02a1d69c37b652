import { algorithms, sigmaInc } from "@filterplan/heuristics";
import { bruteForceOptimum } from "@filterplan/testkit";
import { describe, expect, test } from "vitest";
import { drawInstance } from "../src/campaign/campaign.js";
import { batchesOf, createCampaign, generate, measureBatch, runCampaign, summarize } from "../src/index.js";

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const rowOf = ({ rows }, name) => rows.find(({ algorithm }) => algorithm === name);

test("the default campaign is the paper's 150,000 instances", () => {
  expect(batchesOf(createCampaign()).reduce((sum, { count }) => sum + count, 0)).toBe(150_000);
});

test("every heuristic but local search has its rows", async () => {
  const { rows } = await runCampaign({ experiments: [2], sizes: [3], repeats: 1 });
  const names = algorithms.map(({ name }) => name).filter((name) => name !== "local-search");
  expect(rows.map(({ algorithm }) => algorithm)).toEqual([...names, "optimum"]);
  expect(rows[0].confidence95).toBeNull();
});

describe.each([
  { minimize: "period", precedence: false },
  { minimize: "latency", precedence: false },
  { minimize: "period", precedence: true },
  { minimize: "latency", precedence: true },
])("for %j", (goal) => {
  test("the figures are those of the oracle and of the heuristic run alone", async () => {
    const report = await runCampaign({ experiments: [3], sizes: [3], repeats: 60, ...goal });
    const { minimize } = goal;
    const drawn = Array.from({ length: 60 }, (_, k) => drawInstance(report.campaign, { experiment: 3, n: 3 }, k));
    const optima = drawn.map(({ instance }) => bruteForceOptimum(instance)[minimize].valueOf());
    const values = drawn.map(({ instance }) => sigmaInc(instance)[minimize]);
    const ratios = values.map((value, k) => value / optima[k]);
    const variance = (mean(values.map((value) => (value - mean(values)) ** 2)) * 60) / 59;
    const column = minimize === "period" ? "meanPeriod" : "meanLatency";
    const near = (value) => expect.closeTo(value, 7);

    expect(rowOf(report, "optimum")).toMatchObject({ [column]: near(mean(optima)), provenShare: 1, worstRatio: 1 });
    const row = rowOf(report, "sigma-inc");
    expect(row).toMatchObject({
      [column]: near(mean(values)),
      confidence95: near(1.96 * Math.sqrt(variance / 60)),
      meanRatio: near(mean(ratios)),
      worstRatio: near(Math.max(...ratios)),
      optimalShare: ratios.filter((ratio) => ratio < 1 + 1e-9).length / 60,
    });
    const worst = generate({
      family: "exp3",
      services: 3,
      seed: row.worstSeed,
      precedence: goal.precedence,
      goal: { minimize },
    });
    expect(sigmaInc(worst)[minimize] / bruteForceOptimum(worst)[minimize].valueOf()).toBeCloseTo(row.worstRatio, 7);
  });
});

test("neither the order of the batches nor the other sizes change a digit", async () => {
  const timeless = (rows) => rows.map((row) => ({ ...row, meanSeconds: 0 }));
  const campaign = createCampaign({ experiments: [4, 1], sizes: [6, 2], repeats: 110 });
  const results = [];
  for (const batch of batchesOf(campaign).reverse()) results.push(await measureBatch(campaign, batch));
  const alone = await runCampaign({ ...campaign, experiments: [4], sizes: [6] });
  expect(timeless(summarize(campaign, results).slice(-alone.rows.length))).toEqual(timeless(alone.rows));
});

test("an optimum that is not proven is counted, and is still no worse than any heuristic", async () => {
  const report = await runCampaign({ experiments: [3], sizes: [30], repeats: 5, minimize: "latency", workLimit: 1 });
  const optimum = rowOf(report, "optimum");
  expect(optimum).toMatchObject({ unproven: 5, provenShare: 0 });
  expect(optimum.meanGap).toBeGreaterThan(0);
  expect(optimum.meanLatency).toBe(Math.min(...report.rows.map(({ meanLatency }) => meanLatency)));
});

// From a floating-point prototype that shares no code with the packages, on 3,000 instances each.
test.each([
  [1, [0.507, 0.0197, 0.603, 0.0367, 0.0197, 3.87, 0.0196]],
  [4, [10.1, 0.39, 1.95, 0.631, 0.39, 29.1, 0.39]],
])("the means of experiment %i at n = 100 are the reference's", async (experiment, means) => {
  const report = await runCampaign({ experiments: [experiment], sizes: [100], repeats: 100 });
  const names = "sigma-inc short-service-fast-server long-service-fast-server opt-homo greedy-min random optimum";
  for (const [k, name] of names.split(" ").entries()) {
    const { meanPeriod, confidence95 } = rowOf(report, name);
    expect(Math.abs(meanPeriod - means[k]), name).toBeLessThan(1.6 * confidence95);
  }
});

test.each([
  [{ experiments: [6] }, "experiments: expected a whole number from 1 to 5, not 6"],
  [{ sizes: [] }, "sizes: list at least one"],
  [{ repeats: 0 }, "repeats: expected"],
  [{ minimize: "cost" }, "minimize: expected period or latency"],
  [{ repeats: 1e6 }, "the campaign has 500000000 instances"],
])("%j is refused", (settings, message) => {
  expect(() => createCampaign(settings)).toThrow(message);
});
