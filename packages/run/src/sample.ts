/** A profile's sums as an instance with its sample. */
import { type InstanceInput, limits, quote, type Sample } from "@filterplan/model";
import { refuse } from "./arguments.js";
import type { CheckedStep } from "./steps.js";
import { type Group, mergeGroups, noTotals, type Tally } from "./tally.js";

interface Measured extends CheckedStep {
  readonly cost: number;
  readonly selectivity: number;
}

/** Short decimals keep a saved instance readable, and exact arithmetic on it quick. */
const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

export function instanceOf(steps: readonly CheckedStep[], tally: Tally, inputs: number): InstanceInput<number> {
  const [{ totals }] = mergeGroups(tally.groups.values(), new Set());
  const measured = steps.map((step): Measured => {
    const { calls, outputs, warmCalls, warmSeconds } = totals.get(step.id) ?? noTotals();
    if (calls === 0 && (step.service.cost === undefined || step.service.selectivity === undefined)) {
      const cure = "profile more, or give the step a cost and a selectivity";
      refuse(["items"], `none of the ${inputs} got as far as step ${quote(step.id)}; ${cure}`);
    }
    const cost = warmCalls > 0 ? warmSeconds / warmCalls : (tally.latestSeconds.get(step.id) ?? 0);
    return { ...step, cost, selectivity: calls > 0 ? outputs / calls : 0 };
  });
  const services = measured.map(({ service, cost, selectivity }) => ({
    ...service,
    cost: service.cost ?? rounded(cost, 4),
    selectivity: service.selectivity ?? rounded(selectivity, 6),
  }));
  const { sampled, groups } = chooseSampled(measured, tally);
  const sample = sampled.length > 0 && sampleOf(measured, sampled, groups, inputs, tally.pieces);
  return { units: { time: "s" }, services, ...(sample && { sample }) };
}

/**
 * A sample holds verdicts, so a flatMap stays out of it, as does a step whose selectivity was given. If it would pass the
 * limit on groups, the steps that drop least go too. Steps outside it count as independent.
 */
function chooseSampled(steps: readonly Measured[], tally: Tally): { sampled: Measured[]; groups: Group[] } {
  const candidates = steps
    .filter(({ kind, service }) => kind !== "flatMap" && service.selectivity === undefined)
    .sort((a, b) => a.selectivity - b.selectivity);
  for (; ; candidates.pop()) {
    const groups = mergeGroups(tally.groups.values(), new Set(candidates.map(({ id }) => id)));
    if (groups.length <= limits.groups) return { sampled: steps.filter((step) => candidates.includes(step)), groups };
  }
}

/** The efforts are such that a step's load times its cost is the time that it took for each input. */
function sampleOf(
  steps: readonly Measured[],
  sampled: readonly Measured[],
  groups: readonly Group[],
  inputs: number,
  pieces: number,
): Sample<number> {
  const counts = groups.map((group) => Math.max(1, Math.round((group.inputs * pieces) / inputs)));
  const total = counts.reduce((sum, count) => sum + count);
  // The planner multiplies a load by these selectivities, so the efforts must not hold them too.
  const unsampled = steps.filter((step) => !sampled.includes(step));
  const volumes = sampled.map(({ required }) =>
    unsampled.reduce((volume, { id, selectivity }) => (required.has(id) ? volume * selectivity : volume), 1),
  );
  const written = groups.map(({ droppedBy, totals }, g) => {
    const efforts = sampled.flatMap(({ id, cost, required }, s) => {
      if (droppedBy.some((other) => required.has(other))) return [];
      const { calls, warmCalls, warmSeconds } = totals.get(id) ?? noTotals();
      const slowness = warmCalls > 0 && cost > 0 ? warmSeconds / warmCalls / cost : 1;
      const effort = rounded((slowness * (calls / inputs)) / (counts[g] / total) / volumes[s], 3);
      return effort === 1 ? [] : [[id, effort] as const];
    });
    return { count: counts[g], droppedBy, ...(efforts.length > 0 && { effort: Object.fromEntries(efforts) }) };
  });
  return { services: sampled.map(({ id }) => id), groups: written.sort((a, b) => b.count - a.count) };
}
