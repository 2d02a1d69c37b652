/** Profiles, sizes and runs pipelines on datatrove and Ray Data, and holds the predicted rate to the clock. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importMeasurements } from "@filterplan/formats";
import type { SizingInput } from "@filterplan/model";
import { size } from "@filterplan/sizing";
import { count, digits } from "../../report/format.js";
import { forPython, runPython, versionOf } from "../../run/python.js";
import type { Context, Findings, Suite } from "../../suite.js";
import { example } from "../../workloads/examples.js";
import { LEAST_KB, MOST_KB, profileFineWeb } from "../../workloads/fineweb.js";
import { describePlan, inWrittenOrder, ratesTable, repeatsOf, type Timed } from "./rates.js";
import { compareRules } from "./rules.js";

interface Trial {
  readonly engine: string;
  /** In seconds. */
  readonly instance: SizingInput;
  /** What the engine's script needs to know. */
  readonly job: object;
  /** The prediction for the pipeline as written. There is none where the engine chooses the workers. */
  readonly writtenPeriod?: number;
  readonly method: string;
}

/** Sizes the instance, and has the engine's script run the plan and the written order in turn. */
async function measure({ engine, instance, job, writtenPeriod, method }: Trial, context: Context): Promise<Findings> {
  const { scratch, quick } = context;
  const sized = await size(instance, { gap: 0 });
  if (!sized.plan) throw new Error(sized.reason);
  writeFileSync(join(scratch, "plan.json"), JSON.stringify(sized));
  runPython(`on_${engine}.py`, ["run", JSON.stringify({ ...job, repeats: repeatsOf(quick) })], scratch);
  const runs: Record<"planned" | "written", Timed>[] = JSON.parse(readFileSync(join(scratch, "runs.json"), "utf8"));
  const rows = [
    { name: "Planned", period: sized.period, runs: runs.map(({ planned }) => planned) },
    { name: "As written", period: writtenPeriod, runs: runs.map(({ written }) => written) },
  ];
  const note = `Version ${versionOf(engine)}. Plan: ${describePlan(sized.plan)}. ${method};`;
  return { tables: [ratesTable(`predicted-${engine}`, [{ rows, outputs: runs[0].written.outputs }], note)] };
}

export const datatrove: Suite = {
  name: "datatrove",
  summary: "predicted and measured rates of FineWeb's filters on datatrove",
  async run(context) {
    const [sample, items, workers] = context.quick ? [400, 1000, 2] : [2000, 10_000, 2];
    const profiled = await profileFineWeb(context, { sample, items, workers });
    const instance = { ...profiled, servers: workers };
    const written = await size({ ...instance, services: inWrittenOrder(instance.services) }, { gap: 0 });
    const byRule = (await compareRules(profiled)).map(({ rule, ratio }) => `${rule.toLowerCase()} ${ratio}`).join(", ");
    const method = `Work by each rule over the plan's: ${byRule}. Of the pages of ${LEAST_KB} to ${MOST_KB} kB, shuffled from seed ${context.seed}, ${count(sample)} are profiled and ${count(items)} run`;
    return measure({ engine: "datatrove", instance, job: { workers }, writtenPeriod: written.period, method }, context);
  },
};

const NODES = [
  { id: "cpu-node", count: 2, has: { cpu: 3, gpu: 0 } },
  { id: "gpu-node", count: 1, has: { cpu: 3, gpu: 1 } },
];

export const ray: Suite = {
  name: "ray",
  summary: "predicted and measured rates of stand-in steps on Ray Data",
  async run(context) {
    const [sample, items] = context.quick ? [200, 2000] : [300, 4000];
    const real = (await example("web-text-gpu.yaml")).services;
    const services = real.map(forPython);
    runPython("on_ray.py", ["profile", JSON.stringify({ services, items: sample })], context.scratch);
    const trace = readFileSync(join(context.scratch, "trace.csv"), "utf8");
    const profiled = await importMeasurements(trace, { free: "all" });
    const instance = {
      ...profiled,
      services: profiled.services.map((service, at) => ({ ...service, after: real[at].after, uses: real[at].uses })),
      servers: NODES,
      target: { reserve: { cpu: 1 } },
    };
    const job = { services, items, nodes: NODES.flatMap(({ count, has }) => Array(count).fill(has)) };
    const written = await size({ ...instance, services: inWrittenOrder(instance.services) }, { gap: 0 });
    const staffed = `With the best fixed pools, the written order is predicted at ${digits(Number(written.throughput))}.`;
    const method = `${staffed} ${count(sample)} rows are profiled and ${count(items)} run`;
    return measure({ engine: "ray", instance, job, method }, context);
  },
};
