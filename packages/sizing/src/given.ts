/** Checks what a caller hands to `size` beside the instance. */
import { checkSizing, createInstance, InputError, type Instance, type SizingInput } from "@filterplan/model";
import type { SizeOptions } from "./options.js";
import type { Problem } from "./problem.js";
import type { Incumbent } from "./search/incumbent.js";
import { machinesOf, stagesOf } from "./search/solution.js";
import { complete, type Sequence } from "./staffing/relaxation.js";

/** With a target, an instance may have fewer servers than services. */
export function instanceOf(input: SizingInput): Instance {
  const isBare = typeof input === "object" && input !== null && "services" in input && !input.target;
  return createInstance(isBare ? { ...input, target: {} } : input);
}

function refuse(option: string, faults: readonly string[]): never {
  throw new InputError(faults.map((message) => ({ path: [option], message })));
}

/** A starting plan that misses the target is valid, and of no use. */
export function offerStart(incumbent: Incumbent, start: NonNullable<SizeOptions["start"]>): void {
  const check = incumbent.check(start);
  if (!check.valid) refuse("start", check.faults);
  const { problem } = incumbent;
  incumbent.offer(stagesOf(problem, start.stages), machinesOf(problem, check.plan));
}

/** The problem with the given numbers of workers as its limits, and the given stages as its only sequence. */
export function fixStages(problem: Problem, given: NonNullable<SizeOptions["stages"]>): [Problem, Sequence] {
  const isStage = ({ services, workers = 1 }: (typeof given)[number]): boolean =>
    Array.isArray(services) && Number.isSafeInteger(workers) && workers > 0;
  if (!Array.isArray(given) || !given.every((stage) => isStage(stage ?? {}))) {
    refuse("stages", [
      "expected a list of { services, workers }, where workers is a whole number above 0, or left out",
    ]);
  }
  const stages = stagesOf(problem, given);
  // On a machine with room for anything, only the faults of the stages themselves are left.
  const counts = stages.map(
    (stage, s) => given[s].workers ?? Math.max(1, ...stage.map((i) => problem.profiles[i]?.minWorkers ?? 1)),
  );
  const services = problem.instance.services.map(({ uses: _uses, costs: _costs, ...rest }) => rest);
  const check = checkSizing(
    { services, servers: [{ id: "any", has: { cpu: 1e30 } }], target: { fuse: problem.instance.target?.fuse } },
    {
      stages: given.map(({ services }, s) => ({ services, workers: [{ server: "any", count: counts[s] }] })),
      machines: [{ server: "any", count: 1, workers: counts }],
    },
  );
  if (!check.valid) refuse("stages", check.faults);
  const profiles = problem.profiles.map((profile, i) => {
    const { workers } = given[stages.findIndex((stage) => stage.includes(i))];
    return workers ? { ...profile, minWorkers: workers, maxWorkers: workers } : profile;
  });
  return [{ ...problem, profiles }, complete(stages)];
}
