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

/** The paper's first example. */
export const paper = {
  services: [
    [1, "1/2"],
    [4, "1/3"],
    [10, "1/3"],
  ].map(([cost, selectivity], i) => ({ id: `C${i + 1}`, cost, selectivity })),
  servers: [1, 2, 3].map((speed) => ({ id: `S${speed}`, speed })),
};

/** Whether an instance has no two numbers that are closer than doubles can tell, and none that they cannot hold. */
export const isOrdinary = ({ services, servers }) => !/\d{20}/.test(JSON.stringify([services, servers]));
