import { appendFileSync } from "node:fs";
import { createInstance, createRandom } from "@filterplan/model";
import { range } from "d3-array";
import type { Job } from "../run/job.js";
import { outputOf } from "../run/process.js";
import type { Context } from "../suite.js";
import { saveInput } from "./solving.js";

const FILTERS = 10;
const ITEMS_IN_A_WRITE = 10_000;

/** Imports a CSV trace in which ten filters each see every item, and checks the costs and selectivities that result. */
export function importingTrace(context: Context, rows: number): Job {
  const file = saveInput(context, "trace.csv", "item,filter,passed,seconds\n");
  const random = createRandom(context.seed);
  const totals = range(FILTERS).map(() => ({ passed: 0, microseconds: 0 }));
  const items = rows / FILTERS;
  for (const first of range(0, items, ITEMS_IN_A_WRITE)) {
    let lines = "";
    for (const item of range(first, Math.min(first + ITEMS_IN_A_WRITE, items))) {
      totals.forEach((total, filter) => {
        const passed = random.float() < 0.5 + filter / 25;
        const microseconds = random.integer(1, 9999);
        total.passed += Number(passed);
        total.microseconds += microseconds;
        lines += `${item},filter-${filter},${passed},${microseconds / 1e6}\n`;
      });
    }
    appendFileSync(file, lines);
  }
  return {
    args: ["import", file],
    check(finished) {
      const { services } = createInstance(JSON.parse(outputOf(finished)));
      totals.forEach(({ passed, microseconds }, filter) => {
        const { cost, selectivity } = services[filter];
        const isRight = selectivity.mul(items).equals(passed) && cost.mul(items * 1e6).equals(microseconds);
        if (!isRight) throw new Error(`filter-${filter} does not have the figures of the trace`);
      });
      return "exact";
    },
  };
}
