import { checkSizing } from "@filterplan/model";

/** A plan from the services of each stage, and `[server, count, workers]` for each group of machines. */
export function planOf(cuts, groups) {
  const machines = groups.map(([server, count, workers]) => ({ server, count, workers }));
  const stages = cuts.map((services, s) => {
    const counts = new Map();
    for (const { server, count, workers } of machines)
      counts.set(server, (counts.get(server) ?? 0) + count * workers[s]);
    return { services, workers: [...counts].map(([server, count]) => ({ server, count })) };
  });
  return { stages, machines };
}

/** Stage 1 does 14 / (10 + 0.5 × 4) = 7/6 a millisecond, and stage 2 does 2 / (0.4 × 2) = 2.5. */
export const pages = {
  name: "Pages",
  units: { time: "ms", item: "page", price: "$/h" },
  services: [
    { id: "dedupe", cost: 4, selectivity: 0.8 },
    { id: "parse", cost: 10, selectivity: 0.5 },
    { id: "score", cost: 2, selectivity: 1, uses: { gpu: 0.5 } },
  ],
  servers: [
    { id: "plain", count: 3, price: 1.2, has: { cpu: 6 } },
    { id: "gpu-box", count: 1, price: 6, has: { cpu: 4, gpu: 1 } },
  ],
};

export const pagesPlan = planOf(
  [["parse", "dedupe"], ["score"]],
  [
    ["plain", 2, [6, 0]],
    ["gpu-box", 1, [2, 2]],
  ],
);

/** What `size` might say of a plan. */
export function sized(instance, plan, rest = {}) {
  const { valid, ...figures } = checkSizing(instance, plan);
  if (!valid) throw new Error(figures.faults.join("\n"));
  return { ...figures, status: "optimal", stoppedBy: "proof", lowerBound: figures.period, gap: 0, ...rest };
}

/** Each id is a stage, a pool and, up to the limit, a resource. */
export function sizedWith(ids) {
  const uses = (at) => (at < 15 ? { [ids[at]]: 1 } : {});
  const instance = {
    name: ids[0],
    note: ids[1],
    units: { time: ids[2], item: ids[0], price: ids[0] },
    services: ids.map((id, at) => ({ id, cost: 1 + at, selectivity: 1, uses: uses(at) })),
    servers: ids.map((id, at) => ({ id, price: 2, has: uses(at) })),
  };
  const groups = ids.map((id, at) => [id, 1, ids.map((_, s) => Number(s === at))]);
  return sized(
    instance,
    planOf(
      ids.map((id) => [id]),
      groups,
    ),
  );
}
