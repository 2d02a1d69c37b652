import { createRandom, parseNumber } from "@filterplan/model";

const ZERO = parseNumber(0);
const ONE = parseNumber(1);

/** Selectivities that make expanders worth paying for, with exact ties, and ties that only rationals can break. */
export const palettes = {
  balanced: Array.from({ length: 120 }, (_, k) => `${k + 45}/100`),
  heavy: ["3", "5/2", "2", "4", "1/2", "2/3", "3/4", "3/5", "1/3"],
  tied: ["2", "1/2", "4", "1/4", "1", "2", "1/2"],
  hairline: ["2", "1/2", "0.50000000000000000001", "0.49999999999999999999", "2.00000000000000000003", "1"],
  zeros: ["2", "3", "1/2", "2/3", "1", "3/2", "3/4", "0"],
  vast: ["1e400", "1e-400", "3e400", "2e-400", "1/2", "2"],
  strong: Array.from({ length: 100 }, (_, k) => `${k + 1}/100`),
};

/** Services with up to `degree` predecessors each. */
export function randomServices(seed, size, selectivities, degree, mostCost = 20) {
  const random = createRandom(seed);
  return random.shuffled(
    Array.from({ length: size }, (_, i) => ({
      id: `C${i}`,
      cost: random.integer(0, mostCost),
      selectivity: selectivities[random.integer(0, selectivities.length - 1)],
      after: [...new Set(Array.from({ length: i && random.integer(0, degree) }, () => `C${random.integer(0, i - 1)}`))],
    })),
  );
}

/** Every subset of `services` that holds the predecessors that its members have among `services`, with its product. */
export function closedSets(problem, services) {
  let sets = [{ members: [], volume: ONE }];
  for (const service of problem.order.filter((i) => services.includes(i))) {
    const needed = problem.predecessors[service].filter((i) => services.includes(i));
    const extended = sets
      .filter(({ members }) => needed.every((i) => members.includes(i)))
      .map(({ members, volume }) => ({
        members: [...members, service],
        volume: volume.mul(problem.selectivity[service]),
      }));
    sets = sets.concat(extended);
  }
  return sets;
}

/** Algorithm 4 with no structure at all: every closed set is tried for every service, in rationals. */
function naiveLatency(problem, periodCost, latencyCost, allows) {
  const finish = new Map();
  const larger = (a, b) => (a.gt(b) ? a : b);
  let period = ZERO;
  while (finish.size < problem.size) {
    let best = null;
    for (const { members, volume } of closedSets(problem, [...finish.keys()])) {
      const start = members.map((i) => finish.get(i)).reduce(larger, ZERO);
      for (const service of problem.order) {
        if (finish.has(service) || !problem.predecessors[service].every((i) => members.includes(i))) continue;
        const time = volume.mul(periodCost[service]);
        const end = start.add(volume.mul(latencyCost[service]));
        if (allows(time) && (!best || end.lt(best.end))) best = { service, time, end };
      }
    }
    if (!best) return undefined;
    finish.set(best.service, best.end);
    period = larger(period, best.time);
  }
  return { period, latency: [...finish.values()].reduce(larger) };
}

/** The whole front, by decreasing period. */
export function naiveFront(problem, periodCost, latencyCost) {
  const front = [];
  for (let point = naiveLatency(problem, periodCost, latencyCost, () => true); point; ) {
    if (front.at(-1)?.latency.equals(point.latency)) front.pop();
    front.push(point);
    const { period } = point;
    point = naiveLatency(problem, periodCost, latencyCost, (time) => time.lt(period));
  }
  return front;
}
