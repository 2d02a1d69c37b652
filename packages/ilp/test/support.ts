import { readFileSync } from "node:fs";
import { createRandom } from "@filterplan/model";

export function readCases(name) {
  const text = readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Services as [cost, selectivity, ...after], named C1, C2, … */
export function instanceOf(services, speeds, goal) {
  return {
    services: services.map(([cost, selectivity, ...after], i) => ({ id: `C${i + 1}`, cost, selectivity, after })),
    servers: speeds.map((speed, u) => ({ id: `S${u + 1}`, speed })),
    goal,
  };
}

export function randomInstance(size, seed, minimize, { least = 1, most = 130 } = {}) {
  const random = createRandom(seed);
  const services = Array.from({ length: size }, () => [random.integer(1, 100), `${random.integer(least, most)}/100`]);
  const speeds = Array.from({ length: size + (seed % 2) }, () => random.integer(1, 100));
  return instanceOf(services, speeds, { minimize });
}
