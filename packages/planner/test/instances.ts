import { createRandom, features } from "@filterplan/model";
import { instances } from "@filterplan/testkit";

/** Every goal but the one that nothing supports. */
export const everything = instances({ features: Object.keys(features) }).filter(
  ({ goal }) => !(goal.replicate && goal.shape === "bipartite"),
);

/** Weak filters with precedence, on servers of many speeds: the instances that take longest to prove. */
export function weak(length, minimize = "latency") {
  const random = createRandom(length);
  return {
    services: Array.from({ length }, (_, i) => ({
      id: `C${i}`,
      cost: random.integer(1, 100),
      selectivity: `${random.integer(90, 100)}%`,
      after: i % 2 ? [`C${random.integer(0, i - 1)}`] : [],
    })),
    goal: { minimize },
    servers: Array.from({ length }, (_, i) => ({ id: `S${i}`, speed: random.integer(1, 100) })),
  };
}
