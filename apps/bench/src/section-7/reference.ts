import type { CampaignReport } from "@filterplan/experiments";
import { digits, table, verdict } from "../report/format.js";
import { Curves, GREEDY, HOMO, LONG, OPTIMUM, RANDOM, SHORT, SIGMA } from "./curves.js";

const ALGORITHMS = [SIGMA, SHORT, LONG, HOMO, GREEDY, RANDOM, OPTIMUM];
const HEADINGS = ["sigma-inc", "short/fast", "long/fast", "opt-homo", "greedy-min", "random", "optimum"];

/** Mean periods at n = 100 in each experiment, from a floating-point program that shares no code with the packages. */
const REFERENCE = {
  instances: 3000,
  means: [
    [0.507, 0.0197, 0.603, 0.0367, 0.0197, 3.87, 0.0196],
    [0.507, 0.0162, 0.59, 0.0295, 0.0162, 2.98, 0.0162],
    [0.553, 0.0271, 0.621, 0.0512, 0.0271, 5.77, 0.0264],
    [10.1, 0.39, 1.95, 0.631, 0.39, 29.1, 0.39],
    [5.04, 0.195, 0.325, 0.238, 0.195, 7.58, 0.195],
  ],
};

/** Our means at n = 100 beside the reference. They agree within three standard errors of their difference. */
export function referenceTable(report: CampaignReport): string {
  const rows = REFERENCE.means.map((means, k) => {
    const curves = new Curves(report, k + 1);
    const pairs = ALGORITHMS.map((algorithm, column) => {
      const { meanPeriod, confidence95, instances } = curves.at(algorithm, 100);
      const standardError = ((confidence95 ?? 0) / 1.96) * Math.sqrt(1 + instances / REFERENCE.instances);
      const agrees = Math.abs(meanPeriod - means[column]) <= 3 * standardError;
      return { agrees, text: `${digits(meanPeriod)} ± ${digits(confidence95 ?? 0, 1)}` };
    });
    const isMet = pairs.every(({ agrees }) => agrees);
    return [String(k + 1), ...pairs.map(({ text }) => text), means.join(", "), verdict(isMet)];
  });
  return table(["Experiment", ...HEADINGS, "Target", "Result"], rows);
}
