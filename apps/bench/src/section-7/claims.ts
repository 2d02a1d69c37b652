/** The claims of section 7, in our words, each with our figure and the test that decides whether the two agree. */
import type { CampaignReport } from "@filterplan/experiments";
import { max } from "d3-array";
import { digits, duration, percent, table } from "../report/format.js";
import { Curves, GREEDY, HOMO, LONG, OPTIMUM, SHORT, SIGMA } from "./curves.js";

interface Finding {
  readonly claim: string;
  readonly ours: string;
  readonly agrees: boolean;
}

/** What we take the paper's words to mean, as a mean period's excess over the optimum's. */
const VERY_CLOSE = 0.1;
const RELATIVELY_CLOSE = 0.25;

const isAbout = (value: number, stated: number, share = 0.1): boolean => Math.abs(value / stated - 1) <= share;

function greedyExcess(curves: Curves, claim: string, agrees: (share: number) => boolean): Finding {
  const { n, share, worstRatio } = curves.excess(GREEDY);
  const atEnd = curves.limit(GREEDY) / curves.limit(OPTIMUM) - 1;
  const ours = `greedy-min's mean is up to ${percent(share)} above, at n = ${n}, and ${percent(atEnd)} above for large n. One instance is at ${digits(worstRatio, 2)} times its optimum`;
  return { claim, ours, agrees: agrees(share) };
}

function shortIsWorstUntil(curves: Curves, claim: string, stated: number): Finding {
  const n = curves.worstUntil(SHORT);
  return { claim, ours: `It is the worst up to n = ${n}`, agrees: Math.abs(n - stated) <= 1 };
}

function limitOf(curves: Curves, claim: string, algorithm: string, stated: number): Finding {
  const limit = curves.limit(algorithm);
  return { claim, ours: digits(limit), agrees: isAbout(limit, stated) };
}

function first(curves: Curves): Finding[] {
  const both = (figure: (algorithm: string) => number): string =>
    [SIGMA, LONG].map((name) => digits(figure(name))).join(" and ");
  const halfway = (algorithm: string): number => curves.over(algorithm, 41, 50);
  const atThree = (algorithm: string): number => curves.at(algorithm, 3).meanPeriod / curves.at(OPTIMUM, 3).meanPeriod;
  const homoOverShort = curves.limit(HOMO) / curves.limit(SHORT);
  return [
    {
      claim: "sigma-inc and long/fast have like curves, which tend to a constant",
      ours: `${both(halfway)} for n = 41 to 50; ${both((name) => curves.limit(name))} for large n`,
      agrees:
        [SIGMA, LONG].every((name) => isAbout(curves.limit(name), halfway(name))) &&
        isAbout(curves.limit(LONG), curves.limit(SIGMA), 0.25),
    },
    {
      claim: "Both are good for small n",
      ours: `At n = 3 their means are ${both(atThree)} times the optimum's`,
      agrees: [SIGMA, LONG].every((name) => atThree(name) <= 1 + RELATIVELY_CLOSE),
    },
    {
      claim: "short/fast is the best for large n",
      ours: `It is the best above n = ${curves.bestAbove(SHORT)}`,
      agrees: curves.bestAbove(SHORT) < 50,
    },
    shortIsWorstUntil(curves, "short/fast is the worst for small n, and still at n = 6", 6),
    {
      claim: "For large n, opt-homo's period is about twice short/fast's",
      ours: `${digits(homoOverShort)} times`,
      agrees: isAbout(homoOverShort, 2),
    },
    greedyExcess(curves, "greedy-min is always very close to the optimum", (share) => share <= VERY_CLOSE),
  ];
}

function second(curves: Curves): Finding[] {
  return [
    shortIsWorstUntil(curves, "short/fast is the worst only up to n = 3", 3),
    greedyExcess(curves, "greedy-min is relatively close to the optimum", (share) => share <= RELATIVELY_CLOSE),
  ];
}

function third(curves: Curves, general: Curves): Finding[] {
  const ratio = (of: Curves, name: string): number => of.at(name, 10).meanPeriod / of.at(OPTIMUM, 10).meanPeriod;
  const change = (name: string): string => `${digits(ratio(general, name), 2)} to ${digits(ratio(curves, name), 2)}`;
  return [
    {
      claim: "For small n, long/fast does better than in experiment 1, and short/fast worse",
      ours: `At n = 10, long/fast goes from ${change(LONG)} times the optimum, and short/fast from ${change(SHORT)}`,
      agrees: ratio(curves, LONG) < ratio(general, LONG) && ratio(curves, SHORT) > ratio(general, SHORT),
    },
    {
      claim: "short/fast is the best above n = 20",
      ours: `It is the best above n = ${curves.bestAbove(SHORT)}`,
      agrees: curves.bestAbove(SHORT) <= 20,
    },
    greedyExcess(curves, "greedy-min is very close to the optimum for every n", (share) => share <= VERY_CLOSE),
  ];
}

function fourth(curves: Curves): Finding[] {
  return [
    limitOf(curves, "sigma-inc tends to about 12", SIGMA, 12),
    limitOf(curves, "long/fast tends to about 2", LONG, 2),
    greedyExcess(curves, "The heuristics are relatively far from the optimum", (share) => share > VERY_CLOSE),
  ];
}

function fifth(curves: Curves, others: readonly Curves[]): Finding[] {
  const longOverShort = (of: Curves): number => of.limit(LONG) / of.limit(SHORT);
  const elsewhere = Math.min(...others.map(longOverShort));
  const sigmaOverOptimum = curves.limit(SIGMA) / curves.limit(OPTIMUM);
  return [
    {
      claim: "Only here is long/fast similar to short/fast and opt-homo",
      ours: `For large n it is ${digits(longOverShort(curves), 2)} times short/fast, and at least ${digits(elsewhere, 2)} times elsewhere`,
      agrees: longOverShort(curves) <= 2 && elsewhere > 2,
    },
    {
      claim: "sigma-inc is very bad",
      ours: `${digits(sigmaOverOptimum, 2)} times the optimum for large n`,
      agrees: sigmaOverOptimum >= 10,
    },
    greedyExcess(curves, "The curves are somewhat far from the optimum", (share) => share > VERY_CLOSE),
  ];
}

function times({ programTimes }: CampaignReport, curves: Curves): Finding[] {
  const slowest = max(curves.of(GREEDY), (row) => row.meanSeconds) as number;
  const [smallest, largest] = [programTimes[0], programTimes[programTimes.length - 1]];
  const greedyAtSmallest = curves.at(GREEDY, smallest.n).meanSeconds;
  const optimumTime = (n: number): string => duration(curves.at(OPTIMUM, n).meanSeconds);
  return [
    {
      claim: "The heuristics take about 1 ms",
      ours: `greedy-min, which runs four of them, takes at most ${duration(slowest)}`,
      agrees: slowest <= 0.002,
    },
    {
      claim: "The integer program's time grows steeply with n",
      ours: `The program takes ${duration(smallest.meanSeconds)} at n = ${smallest.n} and ${duration(largest.meanSeconds)} at n = ${largest.n}. The default solver takes ${optimumTime(30)} at n = 30, and ${optimumTime(100)} at n = 100`,
      agrees: largest.meanSeconds >= 10 * smallest.meanSeconds,
    },
    {
      claim: "Below n = 3 the integer program is faster than the heuristics",
      ours: `At n = ${smallest.n} it takes ${duration(smallest.meanSeconds)}, and greedy-min ${duration(greedyAtSmallest)}`,
      agrees: smallest.meanSeconds < greedyAtSmallest,
    },
  ];
}

export function claimsTable(report: CampaignReport): string {
  const all = [1, 2, 3, 4, 5].map((experiment) => new Curves(report, experiment));
  const byFigure = [
    first(all[0]),
    second(all[1]),
    third(all[2], all[0]),
    fourth(all[3]),
    fifth(all[4], all.slice(0, 4)),
    times(report, all[0]),
  ];
  const rows = byFigure.flatMap((findings, k) =>
    findings.map(({ claim, ours, agrees }) => [String(9 + k), claim, ours, agrees ? "agrees" : "**differs**"]),
  );
  return table(["Figure", "The paper says", "We find", "Verdict"], rows);
}
