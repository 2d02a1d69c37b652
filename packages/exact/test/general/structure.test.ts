/** The paper's results on the structure of optimal plans. Each says that some plan of a given form is optimal. */
import { compile, type Fraction, type InstanceInput, parseNumber } from "@filterplan/model";
import { bruteForceOptimum, instances } from "@filterplan/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { permutations } from "./samples.js";

/** A service on its server. */
interface Node {
  readonly duration: Fraction;
  readonly selectivity: Fraction;
}

const [ZERO, ONE] = [parseNumber(0), parseNumber(1)];
const largest = (values: Fraction[]) => values.reduce((a, b) => (b.gt(a) ? b : a), ZERO);
const independent = (criterion: "period" | "latency") =>
  instances({ features: [criterion, "any-shape", "different-speeds"], bounds: false });

function allocations(instance: InstanceInput): Node[][] {
  const { size, cost, selectivity, speed } = compile(instance);
  return permutations(size).map((ranks) =>
    ranks.map((rank, i) => ({ duration: cost[i].div(speed[rank]), selectivity: selectivity[i] })),
  );
}

/** Every way to split the nodes into a sequence of layers. */
function layerings(nodes: Node[]): Node[][][] {
  if (nodes.length === 0) return [[]];
  const [node, ...others] = nodes;
  return layerings(others).flatMap((layers) => [
    ...layers.map((layer, at) => layers.with(at, [...layer, node])),
    ...Array.from({ length: layers.length + 1 }, (_, at) => layers.toSpliced(at, 0, [node])),
  ]);
}

/** The time that each layer takes, when it comes after all of the layer before. */
function times(layers: Node[][]): Fraction[] {
  let volume = ONE;
  return layers.map((layer) => {
    const time = volume.mul(largest(layer.map(({ duration }) => duration)));
    for (const { selectivity } of layer) volume = volume.mul(selectivity);
    return time;
  });
}

function hasOptimalLayers(instance: InstanceInput, hasForm: (layers: Node[][]) => boolean): boolean {
  const optimum = bruteForceOptimum(instance)?.latency as Fraction;
  return allocations(instance)
    .flatMap(layerings)
    .some((layers) => hasForm(layers) && optimum.equals(times(layers).reduce((a, b) => a.add(b))));
}

/** Layers have property 1. These are properties 2 and 3. */
function meetsProposition5(layers: Node[][]): boolean {
  return layers.every((layer, at) => {
    const earlier = layers.slice(0, at).flat();
    return layer.every(({ duration, selectivity }) =>
      selectivity.gt(1) ? at === layers.length - 1 : earlier.every((other) => other.duration.lt(duration)),
    );
  });
}

test("Proposition 3: for the period, a chain of the filters with all the others off its end", () => {
  const property = fc.property(independent("period"), (instance) => {
    const periods = allocations(instance).flatMap((nodes) => {
      const filters = nodes.filter(({ selectivity }) => selectivity.lt(1));
      const leaves = nodes.filter((node) => !filters.includes(node));
      return permutations(filters.length).map((order) => largest(times([...order.map((k) => [filters[k]]), leaves])));
    });
    const least = periods.reduce((a, b) => (b.lt(a) ? b : a));
    expect(least.toFraction()).toBe(bruteForceOptimum(instance)?.period.toFraction());
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

test("Proposition 5: for the latency, layers by increasing cost / speed, with the expanders as leaves", () => {
  const property = fc.property(independent("latency"), (instance) => hasOptimalLayers(instance, meetsProposition5));
  fc.assert(property, { seed: 5, numRuns: 40 });
});

test("Lemma 1: with powers of 2 and selectivities up to 1/2, one cost / speed to a layer", () => {
  const power = fc.integer({ min: 0, max: 4 }).map((exponent) => 2 ** exponent);
  const rows = fc.array(fc.tuple(power, fc.noBias(fc.integer({ min: 1, max: 50 })), power), {
    minLength: 2,
    maxLength: 4,
  });
  const property = fc.property(rows, (drawn) => {
    const instance: InstanceInput = {
      services: drawn.map(([cost, percent], i) => ({ id: `C${i}`, cost, selectivity: `${percent}%` })),
      servers: drawn.map(([, , speed], i) => ({ id: `S${i}`, speed })),
      goal: { minimize: "latency" },
    };
    const isEven = (layer: Node[]) => layer.every(({ duration }) => duration.equals(layer[0].duration));
    return hasOptimalLayers(instance, (layers) => meetsProposition5(layers) && layers.every(isEven));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
