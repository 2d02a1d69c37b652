/** Jobs that solve instances through the CLI. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@filterplan/experiments";
import {
  type Criterion,
  createInstance,
  createRandom,
  type Instance,
  instanceDocument,
  type Random,
} from "@filterplan/model";
import { range } from "d3-array";
import { percent } from "../report/format.js";
import type { Job } from "../run/job.js";
import { outputOf } from "../run/process.js";
import { validate } from "../run/validate.js";
import type { Context } from "../suite.js";

/** The summary of a job all of whose answers are optimal. */
export const PROVEN = "proven";

/** Writes an input file, in a folder of its own. */
export function saveInput({ scratch }: Context, name: string, content: string | Uint8Array): string {
  const path = join(mkdtempSync(join(scratch, "input-")), name);
  writeFileSync(path, content);
  return path;
}

/** Solves the instances from one file, with a line for each. */
export function solving(context: Context, instances: readonly Instance[], timeLimit = 60): Job {
  const lines = instances.map((instance) => `${JSON.stringify(instanceDocument(instance))}\n`);
  const file = saveInput(context, instances.length > 1 ? "batch.jsonl" : "instance.json", lines.join(""));
  return solvingFile(file, instances, timeLimit);
}

/** Solves an instance from a CSV file, which holds its services only. */
export function solvingCsv(context: Context, instance: Instance): Job {
  const rows = instance.services.map(({ id, cost, selectivity }) => `${id},${cost},${selectivity}\n`);
  return solvingFile(saveInput(context, "services.csv", `id,cost,selectivity\n${rows.join("")}`), [instance], 60);
}

function solvingFile(file: string, instances: readonly Instance[], timeLimit: number): Job {
  return {
    args: ["solve", file, "--format", "json", "--time-limit", String(timeLimit)],
    check(finished) {
      const lines = outputOf(finished).trim().split("\n");
      if (lines.length !== instances.length)
        throw new Error(`${lines.length} results for ${instances.length} instances`);
      const outcomes = lines.map((line, k) => validate(instances[k], JSON.parse(line)));
      const open = outcomes.find(({ status }) => status !== "optimal");
      return open ? `gap of ${percent(open.gap)}` : PROVEN;
    },
  };
}

export const section31: Instance = createInstance({
  services: [
    { id: "C1", cost: 1, selectivity: "1/2" },
    { id: "C2", cost: 4, selectivity: "1/3" },
    { id: "C3", cost: 10, selectivity: "1/3" },
  ],
  servers: [1, 2, 3].map((speed) => ({ id: `S${speed}`, speed })),
});

/** Latency on identical servers, with the selectivities of `exp1` and costs from 1 to 1,000,000. */
export function wideCosts(services: number, seed: number): Instance {
  const drawn = generate({ family: "exp1", services, seed, identical: true, goal: { minimize: "latency" } });
  const random = createRandom(seed + 1);
  return createInstance({
    ...drawn,
    services: drawn.services.map((service) => ({ ...service, cost: random.integer(1, 1_000_000) })),
  });
}

/** Identical servers, with precedence and expanders. */
export function ordered(services: number, seed: number, minimize: Criterion): Instance {
  return generate({ family: "mixed", services, seed, identical: true, precedence: true, goal: { minimize } });
}

/** Identical servers, with each service after the one before it. */
export function chained(services: number, seed: number): Instance {
  const drawn = generate({ family: "mixed", services, seed, identical: true });
  return createInstance({
    ...drawn,
    services: drawn.services.map((service, i) => ({ ...service, after: i > 0 ? [drawn.services[i - 1].id] : [] })),
  });
}

/** Twelve services with precedence, replicated on one pool. */
export function pooled(servers: number, seed: number): Instance {
  const drawn = generate({ family: "mixed", services: 12, seed, precedence: true, goal: { replicate: true } });
  return createInstance({ ...drawn, servers });
}

/** Ten services of `exp1`, with that many random decimals added to each cost. */
export function longNumbers(length: number, seed: number): Instance {
  const drawn = generate({ family: "exp1", services: 10, seed });
  const random = createRandom(seed + 1);
  return createInstance({
    ...drawn,
    services: drawn.services.map((service) => ({
      ...service,
      cost: `${service.cost}.${randomDigits(length, random)}`,
    })),
  });
}

function randomDigits(length: number, random: Random): string {
  return range(length)
    .map(() => random.integer(0, 9))
    .join("");
}
