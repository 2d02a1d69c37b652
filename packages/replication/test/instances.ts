import { createInstance, instanceDocument, parseNumber, type Random, writeNumber } from "@filterplan/model";
import { bruteForceFront } from "@filterplan/testkit";

export const pick = <T>(random: Random, items: readonly T[]): T => items[random.integer(0, items.length - 1)];

const range = (least: number, most: number, over = 1) =>
  Array.from({ length: most - least + 1 }, (_, k) => `${least + k}/${over}`);

/** Kinds of numbers: plain, with expanders, with ties and zeros, too close for doubles, and too far apart for them. */
export const palettes = [
  { cost: range(1, 100), selectivity: range(1, 100, 100), speed: range(1, 9) },
  { cost: range(1, 20), selectivity: range(1, 200, 100), speed: range(1, 4) },
  { cost: range(1, 30), selectivity: range(60, 130, 100), speed: ["1", "1.4142135623730951", "2.718281828459045"] },
  { cost: ["0", "1", "1", "2", "4", "6"], selectivity: ["0", "1/2", "1/2", "1/4", "1", "2", "2"], speed: ["1", "2"] },
  {
    cost: ["1", "1.00000000000000000001", "2", "3"],
    selectivity: ["1/2", "0.50000000000000000001", "0.49999999999999999999", "1", "2"],
    speed: ["1", "1.00000000000000000002", "2"],
  },
  { cost: ["3", "2e330", "5e-330"], selectivity: ["1/2", "1e-330", "3e330"], speed: ["1", "2", "1e330"] },
];

export function drawServices(random: Random, size: number, palette: (typeof palettes)[number]) {
  const density = pick(random, [0, 0.25, 0.5]);
  const ids = Array.from({ length: size }, (_, i) => `C${i}`);
  return random.shuffled(
    ids.map((id, i) => ({
      id,
      cost: pick(random, palette.cost),
      selectivity: pick(random, palette.selectivity),
      after: ids.slice(0, i).filter(() => random.float() < density),
    })),
  );
}

/** A small instance with servers to spare. Its bounds lie on a point of the front, a hair under one, or near one. */
export function drawInstance(random: Random, size: number, mostSpare: number) {
  const palette = pick(random, palettes);
  const counts = new Array(random.integer(1, 3)).fill(0);
  for (let left = size + random.integer(1, mostSpare); left > 0; left--) counts[random.integer(0, counts.length - 1)]++;
  const servers = counts
    .filter(Boolean)
    .map((count, k) => ({ id: `S${k}`, speed: pick(random, palette.speed), count }));
  const minimize = pick(random, ["period", "latency"] as const);
  const goal = { minimize, shape: pick(random, ["any", "any", "chain"] as const), replicate: true };
  const free = { services: drawServices(random, size, palette), servers, goal };
  const front = bruteForceFront(free);
  const bound = (criterion: "period" | "latency") => {
    if (random.float() > (criterion === minimize ? 0.2 : 0.75)) return undefined;
    const factor = parseNumber(pick(random, ["1", "1", "0.99999999999999999999999", "1.05"]));
    return writeNumber(pick(random, front)[criterion].mul(factor));
  };
  const bounds = { maxPeriod: bound("period"), maxLatency: bound("latency") };
  return instanceDocument(createInstance({ ...free, goal: { ...goal, ...bounds } }));
}
