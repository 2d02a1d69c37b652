/** The rules by which engines order filters, against `size`, on measured traces. */
import { checkSizing, type Instance, type Service } from "@filterplan/model";
import { size } from "@filterplan/sizing";
import { least } from "d3-array";
import { count, digits, table } from "../../report/format.js";
import type { Suite } from "../../suite.js";
import { example } from "../../workloads/examples.js";
import { profileFineWeb } from "../../workloads/fineweb.js";

/** Each rule takes, of the services that may run next, the first with the least key. */
const RULES: Readonly<Record<string, (service: Service) => number>> = {
  "As written": () => 0,
  "Fastest first": ({ cost }) => Number(cost),
  "Ratio rule": ({ cost, selectivity }) => Number(cost) / (1 - Number(selectivity)),
};

/** The seconds of work for an item, in a rule's order. */
function workBy(instance: Instance, key: (service: Service) => number): number {
  const order: string[] = [];
  const isReady = ({ id, after }: Service) => !order.includes(id) && after.every((other) => order.includes(other));
  for (const _ of instance.services) order.push((least(instance.services.filter(isReady), key) as Service).id);
  const one = { server: "worker", count: 1 };
  const plan = { stages: [{ services: order, workers: [one] }], machines: [{ ...one, workers: [1] }] };
  return Number(checkSizing({ ...instance, servers: 1 }, plan).period);
}

export const rules: Suite = {
  name: "rules",
  summary: "the work in size's order, against Data-Juicer's rule and the ratio rule",
  async run(context) {
    const pages = context.quick ? 400 : 3000;
    const traces = {
      "`text-filters-trace.csv`, all nine free": await example("text-filters-trace.csv", "all"),
      [`FineWeb's steps on ${count(pages)} pages, two free`]: await profileFineWeb(context, pages),
    };
    const [rows, faults]: [string[][], string[]] = [[], []];
    for (const [name, instance] of Object.entries(traces)) {
      const best = Number((await size({ ...instance, servers: 1 }, { gap: 0 })).period);
      const ratios = Object.values(RULES).map((key) => workBy(instance, key) / best);
      if (!ratios.every((ratio) => ratio >= 1 - 1e-9)) faults.push(`${name}: a rule beats the best order`);
      rows.push([name, digits(1000 * best), ...ratios.map((ratio) => `${ratio.toFixed(2)}×`)]);
    }
    const markdown = table(["Trace", "`size`, ms an item", ...Object.keys(RULES)], rows);
    return { tables: [{ name: "predicted-rules", markdown, method: "Evaluated on each trace's sample.", faults }] };
  },
};
