/** Cosmos-Xenna's allocator against `size`, with both plans evaluated by the model. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateSizing } from "@filterplan/experiments";
import { checkSizing, createInstance, type Instance } from "@filterplan/model";
import { size } from "@filterplan/sizing";
import { extent, max, median, range, sum } from "d3-array";
import { seedRange, table } from "../../report/format.js";
import { forPython, installXenna, runPython, XENNA_VERSION } from "../../run/python.js";
import type { Suite } from "../../suite.js";
import { example } from "../../workloads/examples.js";
import { inWrittenOrder } from "./rates.js";

/** The last two are rows of the suite `sizing`. */
const FAMILIES = [
  { family: "workers", services: 10, machines: 64 },
  { family: "gpu", services: 10, machines: 10 },
  { family: "fleet", services: 12, machines: 10 },
  { family: "fleet", services: 50, machines: 100 },
] as const;

/** Unlike a time limit, it gives the same table on any machine. */
const WORK = 2e8;

/** Xenna knows only CPUs and GPUs, and one speed for a stage. */
function expressible(instance: Instance): Instance {
  const processors = ({ cpu = 1, gpu = 0 } = {}) => ({ cpu, gpu });
  return createInstance({
    services: instance.services.map(({ id, cost, selectivity, after, uses }) => {
      return { id, cost, selectivity, after, uses: processors(uses) };
    }),
    servers: instance.servers.map(({ id, count, has }) => ({ id, count, speed: 1, has: processors(has) })),
  });
}

const machinesOf = ({ servers }: Instance) => servers.flatMap((pool) => range(pool.count).map(() => pool));

/** The throughput of so many workers, by machine and service, in the written order. */
function throughputOf(instance: Instance, workers: number[][]): number {
  const machines = machinesOf(instance)
    .map(({ id }, at) => ({ server: id, count: 1, workers: workers[at] }))
    .filter((machine) => sum(machine.workers) > 0);
  const stages = instance.services.map(({ id }, stage) => ({
    services: [id],
    workers: instance.servers
      .map(({ id: server }) => ({ server, count: sum(machines, (m) => (m.server === server ? m.workers[stage] : 0)) }))
      .filter(({ count }) => count > 0),
  }));
  const checked = checkSizing(instance, { stages, machines });
  if (!checked.valid) throw new Error(`Xenna's plan is not valid: ${checked.faults.join(" ")}`);
  return 1 / checked.period;
}

function spread(ratios: readonly number[]): string {
  const [middle, least, most] = [median(ratios), ...extent(ratios)].map((ratio) => ratio?.toFixed(2));
  return ratios.length === 1 ? `${middle}×` : `${middle}× (${least} to ${most})`;
}

export const xenna: Suite = {
  name: "xenna",
  summary: "the throughput of size's plans, against those of Cosmos-Xenna's allocator",
  async run({ quick, seed, scratch }) {
    const repeats = quick ? 2 : 10;
    const drawn = FAMILIES.map(({ family, services, machines }): [string, Instance[]] => [
      `\`${family}\`, ${services} services, ${machines} machines`,
      range(repeats).map((k) => generateSizing({ family, services, machines, seed: seed + k, precedence: true })),
    ]);
    const groups = { "`web-text-gpu.yaml`": [await example("web-text-gpu.yaml")], ...Object.fromEntries(drawn) };
    const python = installXenna();
    const [rows, faults]: [string[][], string[]] = [[], []];
    for (const [name, originals] of Object.entries(groups)) {
      const instances = originals.map(expressible);
      const problems = instances.map((instance) => ({
        services: instance.services.map(forPython),
        nodes: machinesOf(instance).map(({ has }) => ({ cpu: Number(has?.cpu ?? 1), gpu: Number(has?.gpu ?? 0) })),
      }));
      writeFileSync(join(scratch, "problems.json"), JSON.stringify(problems));
      runPython("on_xenna.py", [], scratch, python);
      const allocations: number[][][][] = JSON.parse(readFileSync(join(scratch, "allocations.json"), "utf8"));
      const ratios: number[][] = [[], []];
      for (const [at, instance] of instances.entries()) {
        const theirs = max(allocations[at], (workers) => throughputOf(instance, workers)) as number;
        const fixed = { ...instance, services: inWrittenOrder(instance.services), target: { fuse: false } };
        for (const [column, input] of [fixed, instance].entries()) {
          const { throughput = 0, lowerBound = 0 } = await size(input, { gap: 0, workLimit: WORK });
          if (lowerBound * theirs > 1 + 1e-9) faults.push(`${name}, instance ${at + 1}: Xenna's plan beats our bound`);
          ratios[column].push(throughput / theirs);
        }
      }
      const worse = ratios.flat().filter((ratio) => ratio < 1 - 1e-9);
      rows.push([name, ...ratios.map(spread), `${worse.length} of ${ratios.flat().length}`]);
    }
    const markdown = table(["Instances", "Order fixed, unfused", "Both free", "Slower than Xenna"], rows);
    const method = `Cosmos-Xenna ${XENNA_VERSION}. Families have precedence, and are from ${seedRange(seed, repeats)}. \`size\` has a work limit of about 2 s.`;
    return { tables: [{ name: "predicted-xenna", markdown, method, faults }] };
  },
};
