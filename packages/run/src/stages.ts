/** Both kinds of plan as one: a DAG of stages, each a list of steps with its workers. */
import { type Plan, quote, type ServerCount, type SizingPlan } from "@filterplan/model";
import { checkCount, refuse } from "./arguments.js";
import { ancestorsOf } from "./precedence.js";
import { describe } from "./step-error.js";
import type { CheckedStep } from "./steps.js";

export interface Stage {
  /** The id of its first step. */
  readonly id: string;
  readonly steps: readonly CheckedStep[];
  readonly workers: readonly ServerCount[];
  /** The stages directly before it. */
  readonly after: readonly string[];
  readonly ancestors: ReadonlySet<string>;
}

interface WrittenStage {
  readonly services: readonly string[];
  readonly workers: readonly ServerCount[];
  readonly after: readonly string[];
}

/** The stages in an order that can run, once it is sure that the plan suits the steps. */
export function stagesOf(plan: Plan | SizingPlan | undefined, steps: readonly CheckedStep[]): Stage[] {
  const written = readStages(plan);
  const stepOf = new Map(steps.map((step) => [step.id, step]));
  const placed = new Set<string>();
  const unordered = written.map(({ services, workers, after }, at) => ({
    id: services[0],
    workers,
    after,
    steps: services.map((id) => {
      const step = stepOf.get(id) ?? refuse(["plan", "stages", at], `no step has the id ${describe(id)}`);
      if (placed.has(id)) refuse(["plan", "stages", at], `${quote(id)} is in the plan twice`);
      placed.add(id);
      return step;
    }),
  }));
  const missing = steps.filter(({ id }) => !placed.has(id)).map(({ id }) => quote(id));
  if (missing.length > 0) refuse(["plan"], `it leaves out ${missing.join(", ")}; profile and plan these steps again`);
  const ancestry = ancestorsOf(
    unordered.map(({ id, after }) => ({ id, after })),
    ["plan", "stages"],
  );
  const stages = [...ancestry].flatMap(([id, ancestors]) =>
    unordered.filter((stage) => stage.id === id).map((stage) => ({ ...stage, ancestors })),
  );
  for (const stage of stages) checkStage(stage, stages);
  checkChangesInLine(stages);
  return stages;
}

export const changesOf = ({ steps }: Stage): CheckedStep[] => steps.filter(({ kind }) => kind !== "filter");

export const workersOf = ({ workers }: Stage): number => workers.reduce((sum, { count }) => sum + count, 0);

function readStages(plan: Plan | SizingPlan | undefined): WrittenStage[] {
  if (plan === undefined) refuse(["plan"], "there is none, as size or solve found none; the result's reason says why");
  if (!Array.isArray(plan?.stages)) refuse(["plan"], `expected the plan of a result, not ${describe(plan)}`);
  let previous: string[] = [];
  return plan.stages.map((stage, at) => {
    const written: WrittenStage = Array.isArray(stage?.workers)
      ? {
          services: stage.services,
          workers: stage.workers.map(({ server, count }: { server: string; count: number }) => ({ id: server, count })),
          after: previous,
        }
      : { services: [stage?.service], workers: stage?.servers, after: stage?.after ?? [] };
    if (![written.services, written.workers].every((list) => Array.isArray(list) && list.length > 0)) {
      refuse(["plan", "stages", at], `expected a stage with its services and workers, not ${describe(stage)}`);
    }
    for (const worker of written.workers) checkCount(worker?.count, ["plan", "stages", at], 1);
    previous = [written.services[0]];
    return written;
  });
}

function checkStage(stage: Stage, stages: readonly Stage[]): void {
  const earlier = stages.filter(({ id }) => stage.ancestors.has(id)).flatMap(({ steps }) => steps.map(({ id }) => id));
  const before = new Set(earlier);
  for (const { id, service } of stage.steps) {
    const late = service.after.find((other) => !before.has(other));
    if (late !== undefined) {
      const hint = "a step with no `after` follows all those written before it";
      refuse(["plan"], `${quote(id)} must follow ${quote(late)}, but does not in this plan (${hint})`);
    }
    if (workersOf(stage) > (service.maxWorkers ?? Infinity)) {
      const excess = `${quote(id)} has ${workersOf(stage)} workers, but its maxWorkers is ${service.maxWorkers}`;
      refuse(["plan"], `${excess}; plan with size, which keeps to that limit`);
    }
    before.add(id);
  }
}

function checkChangesInLine(stages: readonly Stage[]): void {
  const changing = stages.filter((stage) => changesOf(stage).length > 0);
  for (let at = 1; at < changing.length; at++) {
    const [first, second] = [changing[at - 1], changing[at]];
    if (second.ancestors.has(first.id)) continue;
    const conflict = `${quote(first.id)} and ${quote(second.id)} change the item side by side`;
    refuse(["plan"], `${conflict}, and two changed copies cannot be merged; put one in the other's \`after\``);
  }
}
