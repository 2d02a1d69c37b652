/**
 * The least period when no service has a selectivity below 1 (section 5.1.1). Exact, in O(n log n) time.
 *
 * No service gains from an ancestor, so the plan has no edges. The paper tests one period at a time, giving each service
 * the slowest server that suffices. Giving the costlier service the faster server passes every test that can be passed.
 */
import { defineAlgorithm, type NativeAlgorithm, quote } from "@filterplan/model";
import { exactly } from "../shared/close-calls.js";
import { range } from "../shared/orders.js";
import { inOrderOfSpeed } from "./state/figure-six.js";

/** Finds the least period of independent services that are all expanders, by sorting. */
export const periodAllExpanders: NativeAlgorithm = defineAlgorithm({
  name: "period-all-expanders",
  summary: "No edges, and the costlier service on the faster server (section 5.1.1)",
  guarantee: "exact",
  kind: "direct",
  supports: ["period", "any-shape", "different-speeds"],
  condition({ isFilter, instance }) {
    const filter = isFilter.indexOf(true);
    return filter < 0 ? undefined : `${quote(instance.services[filter].id)} has a selectivity below 1`;
  },
  run(search) {
    const { size, cost, logCost } = search.problem;
    const byCost = exactly(logCost, (i) => cost[i]);
    search.offer(inOrderOfSpeed(search.problem, [], range(0, size).sort(byCost).reverse()));
    return "proof";
  },
});
