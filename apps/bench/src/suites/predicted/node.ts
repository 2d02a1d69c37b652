/** Profiles, plans and runs steps with `@filterplan/run`, and holds the predicted rate to the clock. */
import type { InstanceInput, Plan, Result, SizingPlan, SizingResult } from "@filterplan/model";
import { solve } from "@filterplan/planner";
import { profile, run, type Step } from "@filterplan/run";
import { size } from "@filterplan/sizing";
import { range, sort } from "d3-array";
import { count } from "../../report/format.js";
import type { Suite } from "../../suite.js";
import { section31 } from "../../workloads/solving.js";
import {
  correlatedServices,
  paperServices,
  UNIT_MS,
  type WebService,
  withSteps,
} from "../../workloads/web-services.js";
import { type Group, inWrittenOrder, ratesTable, repeatsOf, type Timed } from "./rates.js";

const WORKERS = 24;

interface Pipeline {
  readonly services: readonly WebService[];
  /** Of the profile. */
  readonly concurrency: number;
  /** By the name of their row. */
  readonly planners: Readonly<Record<string, (instance: InstanceInput) => Promise<Result | SizingResult>>>;
}

const { servers } = section31;
const sized = (instance: InstanceInput) => size({ ...instance, servers: WORKERS }, { gap: 0 });

const pipelines: readonly Pipeline[] = [
  {
    services: paperServices,
    concurrency: 8,
    planners: {
      "Section 3.1, least period": (instance) => solve({ ...instance, servers }),
      "Section 3.1, least latency": (instance) => solve({ ...instance, servers, goal: { minimize: "latency" } }),
    },
  },
  {
    services: correlatedServices,
    concurrency: WORKERS,
    planners: {
      "Correlated, planned": sized,
      "Correlated, written order": (instance) => sized({ ...instance, services: inWrittenOrder(instance.services) }),
    },
  },
];

/** The rate is over the last three quarters of the inputs. By then the run reads one only as it finishes another. */
async function timeRun(plan: Plan | SizingPlan | undefined, steps: readonly Step[], items: number[]): Promise<Timed> {
  const reads: number[] = [];
  function* source(): Generator<number> {
    for (const item of items) {
      reads.push(performance.now() / 1000);
      yield item;
    }
  }
  const outputs: number[] = [];
  let startUp = 0;
  for await (const item of run<number>(plan, steps, source())) {
    if (outputs.push(item) === 1) startUp = performance.now() / 1000 - reads[0];
  }
  const [first, last] = [Math.floor(items.length / 4), items.length - 1];
  return { startUp, rate: (last - first) / (reads[last] - reads[first]), outputs: sort(outputs) };
}

/** Its rows are timed side by side, which saves minutes. They only wait, so they barely slow one another. */
function measure({ services, concurrency, planners }: Pipeline, sample: number[], items: number[], repeats: number) {
  return withSteps(services, async (steps): Promise<Group> => {
    const instance = await profile(steps, sample, { concurrency });
    const rows = Object.entries(planners).map(async ([name, planner]) => {
      const { plan, period } = await planner(instance);
      const runs: Timed[] = [];
      for (const _ of range(repeats)) runs.push(await timeRun(plan, steps, items));
      return { name, period: Number(period), runs };
    });
    const outputs = items.filter((item) => services.every(({ passes }) => passes?.(item) ?? true));
    return { rows: await Promise.all(rows), outputs };
  });
}

export const node: Suite = {
  name: "node",
  summary: "predicted and measured rates of plans that are run in Node",
  async run({ seed, quick }) {
    const length = quick ? 600 : 1000;
    const [sample, items] = [0, 1].map((k) => range(seed + k * length, seed + (k + 1) * length));
    const groups = await Promise.all(pipelines.map((pipeline) => measure(pipeline, sample, items, repeatsOf(quick))));
    const method = `Section 3.1's unit of time is ${UNIT_MS} ms. From seed ${seed}, ${count(length)} items are profiled and ${count(length)} run;`;
    return { tables: [ratesTable("predicted-node", groups, method)] };
  },
};
