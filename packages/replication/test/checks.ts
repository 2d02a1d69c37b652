import { checkPlan, defineAlgorithm, type InstanceInput, parseNumber, type Result } from "@filterplan/model";
import { replicatedLatency, replicatedPeriod } from "../src/index.js";
import { Prover } from "../src/proof.js";
import { Incumbent } from "../src/state/incumbent.js";
import { settingOf } from "../src/state/setting.js";

export function solve(instance: InstanceInput, workLimit = 1e9): Result {
  return (instance.goal?.minimize === "latency" ? replicatedLatency : replicatedPeriod)(instance, { workLimit });
}

/** The exact searches with no heuristic, whose good plans would hide a rule that prunes too much. */
export const proofAlone = defineAlgorithm({
  name: "proof-alone",
  summary: "",
  guarantee: "exact",
  kind: "search",
  supports: ["latency", ...replicatedPeriod.supports],
  *run(search) {
    yield* new Prover(new Incumbent(search, settingOf(search.problem)), () => search.problem.order).prove();
    return "proof";
  },
});

/** The servers that can be taken from a result's plan with no loss on the objective and no bound broken. */
export function needlessServers(instance: InstanceInput, { plan, exact, goal }: Result): string[] {
  if (!plan || !exact) return [];
  return plan.stages.flatMap((stage, at) =>
    stage.servers.flatMap(({ id }) => {
      const servers = stage.servers
        .map((entry) => ({ ...entry, count: entry.count - Number(entry.id === id) }))
        .filter(({ count }) => count > 0);
      const check = checkPlan(instance, { stages: plan.stages.with(at, { ...stage, servers }) });
      const value = check.valid && check.exact?.[goal.minimize];
      return value && parseNumber(value).lte(parseNumber(exact[goal.minimize])) ? `${id} of ${stage.service}` : [];
    }),
  );
}
