/** Near 10^±19000 the last place of a logarithm is so large that sums of them can be off by more than "optimal" allows. */
import { parseNumber } from "@filterplan/model";
import { bruteForceOptimum } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";

const FREE = 4;
const after = [`free${FREE - 1}`];
/** Services of no cost in a line. They multiply every time after them by 10^±76000. */
const freeServices = (sign) =>
  Array.from({ length: FREE }, (_, i) => ({
    id: `free${i}`,
    cost: 0,
    selectivity: `1e${sign}19000`,
    after: i > 0 ? [`free${i - 1}`] : [],
  }));

/** The exact objective of a result, without the factor of the free services. */
function unscaled({ exact, goal }, sign) {
  const [n, d = 1] = exact[goal.minimize].split("/");
  const power = 10n ** BigInt(19000 * FREE);
  return sign === "+" ? [BigInt(n), BigInt(d) * power] : [BigInt(n) * power, BigInt(d)];
}

/** `(value − optimum) / value`. */
const excess = ([n, d], optimum) => Number(((n * optimum.d - optimum.n * d) * 10n ** 15n) / (n * optimum.d)) / 1e15;

test.each([
  ["-", "latency", 0.5, 1e-8],
  ["+", "latency", 1, 0],
  ["+", "period", 1, 0],
])(
  "filters that rounding would lose one by one all count: 1e%s19000, %s, speed %d",
  async (sign, minimize, speed, mostGap) => {
    // Each drops less than half of the last place of the logarithm. Together they drop two parts in 10⁹.
    const weak = { cost: "1e-20", selectivity: "0.999999999986", after };
    const services = [
      ...freeServices(sign),
      { id: "dear", cost: 1, selectivity: 1, after },
      ...Array.from({ length: 150 }, (_, i) => ({ id: `weak${i}`, ...weak })),
    ];
    const servers = [
      { id: "fast", speed: 1 },
      { id: "rest", speed, count: services.length },
    ];
    const result = await solve({ services, servers, goal: { minimize } }, { workLimit: 1e9, breakTies: false });
    expect(result.gap).toBeLessThanOrEqual(mostGap);
    // The weak filters' own times add less than 10⁻¹⁷.
    expect(excess(unscaled(result, sign), parseNumber(weak.selectivity).pow(150))).toBeLessThan(result.gap + 1e-9);
  },
);

test("among plans that differ by parts in 10⁹, the optimum is still proven", async () => {
  const near = (...wholes) =>
    fc.tuple(fc.constantFrom(...wholes), fc.integer({ min: -20, max: 20 })).map(([x, k]) => `${x * (1e10 + k)}e-10`);
  const three = (each) => fc.array(each, { minLength: 3, maxLength: 3 });
  const drawn = fc.record({
    sign: fc.constantFrom("+", "-"),
    rows: three(fc.record({ cost: near(2, 3), selectivity: near(0.5, 1) })),
    speeds: fc.oneof(three(near(2)), three(fc.constant(2))),
    goal: fc.record({ minimize: fc.constantFrom("period", "latency"), shape: fc.constantFrom("any", "chain") }),
  });
  const property = fc.asyncProperty(drawn, async ({ sign, rows, speeds, goal }) => {
    const services = rows.map((row, i) => ({ id: `C${i}`, ...row }));
    const servers = speeds.map((speed, i) => ({ id: `S${i}`, speed }));
    const optimum = bruteForceOptimum({ services, servers, goal })[goal.minimize];
    const instance = {
      services: [...freeServices(sign), ...services.map((service) => ({ ...service, after }))],
      servers: [...servers, { id: "slow", speed: 1, count: FREE }],
      goal,
    };
    const result = await solve(instance, { workLimit: 1e9, breakTies: false });
    expect(result.status).toBe("optimal");
    expect(excess(unscaled(result, sign), optimum)).toBeLessThan(1e-9);
  });
  await fc.assert(property, { seed: 1, numRuns: 16 });
});

test("a long chain whose first service is the bottleneck is proven, however far its volume swings", async () => {
  const services = Array.from({ length: 600 }, (_, i) => ({
    id: `C${i}`,
    cost: 2 + i,
    selectivity: i % 2 ? 1e8 : 1e-9,
  }));
  const result = await solve({ services, goal: { shape: "chain" } }, { workLimit: 1e7, breakTies: false });
  expect(result).toMatchObject({ status: "optimal", period: 2 });
});
