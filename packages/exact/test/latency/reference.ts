/** Random instances, and plain searches that share nothing with the algorithms under test. */
import { createRandom } from "@filterplan/model";

/** The ranges of the cost, the selectivity in hundredths, and the speed. */
export const families = {
  strong: [100, 1, 100, 100],
  mild: [100, 51, 100, 100],
  weak: [100, 90, 100, 100],
  mixed: [100, 1, 200, 100],
  fewSpeeds: [100, 30, 100, 4],
  tied: [6, 70, 73, 6],
  cheapExpanders: [8, 40, 130, 12],
};

export function draw(family, size, seed, goal = {}) {
  const [cost, least, most, speed] = families[family];
  const random = createRandom(1000 * seed + size);
  return {
    services: Array.from({ length: size }, (_, i) => ({
      id: `C${i}`,
      cost: random.integer(1, cost),
      selectivity: random.integer(least, most) / 100,
    })),
    servers: Array.from({ length: size }, (_, u) => ({ id: `S${u}`, speed: random.integer(1, speed) })),
    goal: { minimize: "latency", ...goal },
  };
}

/** The least `evaluate` over all allocations. It is given the services as {time, selectivity}, by increasing time. */
function overAllocations({ services, servers }, evaluate) {
  const placed = [];
  const used = servers.map(() => false);
  const visit = (i) => {
    if (i === services.length) return evaluate(placed);
    let best = Infinity;
    for (const [u, { speed }] of servers.entries()) {
      if (used[u]) continue;
      const time = services[i].cost / speed;
      const at = placed.findLastIndex((other) => other.time <= time) + 1;
      used[u] = true;
      placed.splice(at, 0, { time, selectivity: services[i].selectivity });
      best = Math.min(best, visit(i + 1));
      placed.splice(at, 1);
      used[u] = false;
    }
    return best;
  };
  return visit(0);
}

/** The same instance, with a bound on the period between 1 and 1.5 times the least. */
export function withPeriodBound(instance, seed) {
  const least = overAllocations(instance, (placed) => {
    let [period, volume] = [0, 1];
    for (const { time, selectivity } of placed) {
      period = Math.max(period, volume * time);
      volume *= Math.min(1, selectivity);
    }
    return period;
  });
  return { ...instance, goal: { ...instance.goal, maxPeriod: least * (1.000001 + (seed % 6) / 10) } };
}

/** Algorithm 1 on every allocation. */
export function leastLatency(instance) {
  const { maxPeriod = Infinity } = instance.goal;
  return overAllocations(instance, (placed) => {
    const done = [0];
    const volume = [1];
    for (const [k, { time, selectivity }] of placed.entries()) {
      let finish = Infinity;
      for (let prefix = 0; prefix <= k; prefix++) {
        if (volume[prefix] * time <= maxPeriod) finish = Math.min(finish, done[prefix] + volume[prefix] * time);
      }
      done.push(finish);
      volume.push(volume[k] * Math.min(1, selectivity));
    }
    return done.at(-1);
  });
}

/** On every allocation, each expander follows the filters up to the time that suits it best. */
export function leastBipartiteLatency(instance) {
  return overAllocations(instance, (placed) => {
    const filters = placed.filter(({ selectivity }) => selectivity < 1);
    let latency = 0;
    for (const { time, selectivity } of placed) {
      let finish = time;
      let volume = 1;
      for (const filter of selectivity < 1 ? [] : filters) {
        volume *= filter.selectivity;
        finish = Math.min(finish, filter.time + volume * time);
      }
      latency = Math.max(latency, finish);
    }
    return latency;
  });
}
