/** The rules by which engines order filters, against `size`, on measured pipelines. */
import { checkSizing, type Instance, type Service } from "@filterplan/model";
import { size } from "@filterplan/sizing";
import { least } from "d3-array";
import { table } from "../../report/format.js";
import type { Suite } from "../../suite.js";
import { example } from "../../workloads/examples.js";

/** Each rule takes, of the services that may run next, the first with the least key. */
const RULES: Readonly<Record<string, (service: Service) => number>> = {
  "Fastest first": ({ cost }) => Number(cost),
  "Ratio rule": ({ cost, selectivity }) => (Number(selectivity) - 1) / Number(cost) || 0,
};

/** The work for an item, in a rule's order. */
function workBy(instance: Instance, key: (service: Service) => number): number {
  const order: string[] = [];
  const isReady = ({ id, after }: Service) => !order.includes(id) && after.every((other) => order.includes(other));
  for (const _ of instance.services) order.push((least(instance.services.filter(isReady), key) as Service).id);
  const one = { server: "worker", count: 1 };
  const plan = { stages: [{ services: order, workers: [one] }], machines: [{ ...one, workers: [1] }] };
  return Number(checkSizing({ ...instance, servers: 1 }, plan).period);
}

/** By rule, the work for an item in its order over that in `size`'s. */
export async function compareRules(instance: Instance): Promise<{ rule: string; ratio: string }[]> {
  const best = Number((await size({ ...instance, servers: 1 }, { gap: 0 })).period);
  return Object.entries(RULES).map(([rule, key]) => {
    const ratio = workBy(instance, key) / best;
    if (!(ratio >= 1 - 1e-9)) throw new Error(`${rule} takes ${ratio} times the work of the best order`);
    return { rule, ratio: `${ratio.toFixed(2)}×` };
  });
}

export const rules: Suite = {
  name: "rules",
  summary: "the work in size's order, against Data-Juicer's rule and the ratio rule",
  async run() {
    const measured = {
      "`text-filters-trace.csv`: nine filters, all free": await example("text-filters-trace.csv", "all"),
      "`web-text.csv`: a datatrove run, as counts and times": await example("web-text.csv"),
    };
    const rows: string[][] = [];
    for (const [name, instance] of Object.entries(measured)) {
      rows.push([name, ...(await compareRules(instance)).map(({ ratio }) => ratio)]);
    }
    const markdown = table(["Measurements", ...Object.keys(RULES)], rows);
    return { tables: [{ name: "predicted-rules", markdown, method: "Both files are in `examples`." }] };
  },
};
