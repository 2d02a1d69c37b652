/** The instance that is made of measurements. */
import type { Report } from "../report.js";
import type { Unchecked } from "../unchecked.js";
import { precedenceOf } from "./precedence.js";
import { ratesOf } from "./rates.js";
import type { Measurements } from "./steps.js";

export function instanceOf(measurements: Measurements, report: Report): Unchecked {
  const steps = ratesOf(measurements, report);
  const { after, level, sentence } = precedenceOf(steps, report);
  return {
    input: {
      note: `Imported from ${measurements.origin}. ${sentence}`,
      units: { time: "s", item: measurements.item },
      services: steps.map(({ id, cost, selectivity, needs }, i) => ({
        id,
        cost,
        selectivity,
        after: after[i],
        ...needs,
      })),
      sample: measurements.sample?.(level),
    },
    locator: async () => (path) => (path[0] === "services" && steps[path[1] as number]?.place) || {},
  };
}
