import { type Criterion, InputError, type Instance, type Issue, limits } from "@filterplan/model";
import type { FamilyName } from "../families.js";
import { generate } from "../generate.js";
import { deriveSeed } from "../seeds.js";

/** What to measure. These settings fix every figure of a campaign but its times. */
export interface Campaign {
  /** The paper's experiments to run, from 1 to 5. Default: all. */
  readonly experiments: readonly number[];
  /** The numbers of services. Default: 1 to 100 or, for latency or with precedence, 1 to 10, 15, 20, 30, 50 and 100. */
  readonly sizes: readonly number[];
  /** The instances of each size. Default: 300. */
  readonly repeats: number;
  /** Default: 1. */
  readonly seed: number;
  /** Default: `period`. */
  readonly minimize: Criterion;
  /** Default: false. */
  readonly precedence: boolean;
  /** The work allowed for each optimum. Default: 1e8, about a second or, for latency or with precedence, 1e7. */
  readonly workLimit: number;
}

const EXPERIMENTS = [1, 2, 3, 4, 5];
const PAPER = { sizes: Array.from({ length: 100 }, (_, k) => k + 1), workLimit: 1e8 };
/** The other goals are far harder to prove, so most large instances use up their work limit. */
const BEYOND = { sizes: [...PAPER.sizes.slice(0, 10), 15, 20, 30, 50, 100], workLimit: 1e7 };
const MOST_INSTANCES = 10_000_000;

/**
 * Checks the settings of a campaign, sorts its lists and fills in the defaults, which are those of section 7.
 * @throws {@link InputError} if a setting is out of range.
 */
export function createCampaign(settings: Partial<Campaign> = {}): Campaign {
  const { minimize = "period", precedence = false, repeats = 300, seed = 1 } = settings;
  const defaults = minimize === "period" && !precedence ? PAPER : BEYOND;
  const campaign = {
    experiments: sortedSet(settings.experiments ?? EXPERIMENTS),
    sizes: sortedSet(settings.sizes ?? defaults.sizes),
    repeats,
    seed,
    minimize,
    precedence,
    workLimit: settings.workLimit ?? defaults.workLimit,
  };
  const issues = faultsOf(campaign);
  if (issues.length > 0) throw new InputError(issues);
  return campaign;
}

export function familyOf(experiment: number): FamilyName {
  return `exp${experiment}` as FamilyName;
}

/** One instance of a campaign, with the seed that makes it and an unrelated seed for the algorithms. */
export function drawInstance(
  campaign: Campaign,
  { experiment, n }: { experiment: number; n: number },
  repeat: number,
): { instance: Instance; instanceSeed: number; seed: number } {
  const { precedence, minimize } = campaign;
  const seed = deriveSeed(campaign.seed, experiment, n, repeat);
  const instance = generate({ family: familyOf(experiment), services: n, seed, precedence, goal: { minimize } });
  return { instance, instanceSeed: seed, seed: deriveSeed(seed) };
}

function sortedSet(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

function faultsOf(campaign: Campaign): Issue[] {
  const { experiments, sizes, repeats, seed, workLimit, minimize } = campaign;
  const issues = [
    ...outOfRange("experiments", experiments, 1, EXPERIMENTS.length),
    ...outOfRange("sizes", sizes, 1, limits.services),
    ...outOfRange("repeats", [repeats], 1, MOST_INSTANCES),
    ...outOfRange("seed", [seed], 0, 2 ** 32 - 1),
    ...outOfRange("workLimit", [workLimit], 1, Number.MAX_SAFE_INTEGER),
  ];
  if (minimize !== "period" && minimize !== "latency") {
    issues.push({ path: ["minimize"], message: "expected period or latency" });
  }
  const total = experiments.length * sizes.length * repeats;
  if (total > MOST_INSTANCES) {
    const message = `the campaign has ${total} instances, and the limit is ${MOST_INSTANCES}; ask for fewer sizes or repeats`;
    issues.push({ path: [], message });
  }
  return issues;
}

function outOfRange(key: keyof Campaign, values: readonly number[], least: number, most: number): Issue[] {
  if (values.length === 0) return [{ path: [key], message: "list at least one" }];
  return values
    .filter((value) => !Number.isInteger(value) || value < least || value > most)
    .slice(0, 1)
    .map((value) => ({ path: [key], message: `expected a whole number from ${least} to ${most}, not ${value}` }));
}
