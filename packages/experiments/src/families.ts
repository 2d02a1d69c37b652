/** The least and the greatest of a range of integers, both included. */
export type Range = readonly [least: number, greatest: number];

/** A distribution of instances. Every value is drawn uniformly, and independently of the others. */
export interface Family {
  readonly summary: string;
  readonly cost: Range;
  /** The selectivity, in hundredths. */
  readonly selectivityPercent: Range;
  readonly speed: Range;
}

/** The name of one of the {@link families}. */
export type FamilyName = "exp1" | "exp2" | "exp3" | "exp4" | "exp5" | "weak" | "mixed";

const hundred: Range = [1, 100];
const general = { cost: hundred, selectivityPercent: hundred, speed: hundred };

/** The families of random instances. `exp1` to `exp5` are those of section 7 of the paper. */
export const families: Readonly<Record<FamilyName, Family>> = {
  exp1: { ...general, summary: "general" },
  exp2: { ...general, summary: "small selectivities", selectivityPercent: [1, 50] },
  exp3: { ...general, summary: "large selectivities", selectivityPercent: [51, 100] },
  exp4: { ...general, summary: "high heterogeneity", speed: [1, 5] },
  exp5: { ...general, summary: "low heterogeneity", speed: [6, 10] },
  weak: { ...general, summary: "weak filters", selectivityPercent: [90, 100] },
  mixed: { ...general, summary: "filters and expanders", selectivityPercent: [1, 200] },
};
