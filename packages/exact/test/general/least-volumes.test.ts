import { createRandom } from "@filterplan/model";
import { expect, test } from "vitest";
import { LeastVolumes } from "../../src/allocation/bounds/least-volumes.js";

test("every ready service gets the least closure among the finished ones", () => {
  const size = 9;
  for (let seed = 0; seed < 150; seed++) {
    const random = createRandom(seed);
    const indices = [...Array(size).keys()];
    const weights = indices.map((i) => (i < 4 ? random.integer(0, 9) : random.integer(-8, 3)));
    const predecessors = indices.map((i) => indices.filter((j) => j < i && random.integer(0, 2) === 0));
    const needs = predecessors.map((list) => list.reduce((mask, j) => mask | (1 << j), 0));
    const weightOf = (set: number[]) => set.reduce((sum, i) => sum + weights[i], 0);
    const volumes = new LeastVolumes(weights, predecessors);
    volumes.finish(0);
    volumes.reset();
    for (let done = 0; done < size; done++) {
      const closed = [...Array(1 << done).keys()]
        .map((mask) => ({ mask, set: indices.filter((i) => (mask >> i) & 1) }))
        .filter(({ mask, set }) => set.every((i) => (needs[i] & ~mask) === 0));
      for (const i of indices.filter((i) => i >= done && needs[i] < 1 << done)) {
        const least = Math.min(
          ...closed.filter(({ mask }) => (needs[i] & ~mask) === 0).map(({ set }) => weightOf(set)),
        );
        expect([volumes.logVolume(i), weightOf(volumes.ancestors(i))], `seed ${seed}`).toEqual([least, least]);
      }
      volumes.finish(done);
    }
  }
});
