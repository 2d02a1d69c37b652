import { duration, megabytes, table, verdict } from "../report/format.js";
import { measure } from "../run/job.js";
import type { Context, Suite } from "../suite.js";
import { aliasBomb, deepNesting, refusing, swollenWorkbook } from "../workloads/excessive.js";
import { saveInput } from "../workloads/solving.js";

const MOST_SECONDS = 2;
const MOST_BYTES = 500e6;
const TARGET = `${duration(MOST_SECONDS)}, ${megabytes(MOST_BYTES)}`;

function commands(context: Context): Record<string, string[]> {
  const solve = (name: string, content: string | Uint8Array): string[] => ["solve", saveInput(context, name, content)];
  const services = Array.from({ length: 200_000 }, (_, i) => `C${i},1,0.5\n`);
  const size = (name: string, changes: object): string[] => {
    const instance = { services: [{ id: "a", cost: 1, selectivity: 1 }], servers: 4, ...changes };
    return ["size", saveInput(context, name, JSON.stringify(instance))];
  };
  const many = <T>(length: number, make: (id: string) => T): T[] => Array.from({ length }, (_, i) => make(`x${i}`));
  const uses = Object.fromEntries(many(1000, (name) => [name, 1]));
  const vector = new Array(5000).fill(5001).join(",");
  return {
    "A cost of `1e999999999`": solve("huge.json", '{"services":[{"id":"a","cost":1e999999999,"selectivity":1}]}'),
    "YAML whose aliases expand to 10⁹ services": solve("aliases.yaml", aliasBomb()),
    "JSON nested 1,000,000 deep": solve("deep.json", deepNesting(1_000_000)),
    "YAML nested 1,000,000 deep": solve("deep.yaml", deepNesting(1_000_000)),
    "A workbook that unpacks to 2 GiB": solve("swollen.xlsx", swollenWorkbook()),
    "A CSV file of 200,000 services": solve("long.csv", `id,cost,selectivity\n${services.join("")}`),
    "5,000 services to size": size("services.json", {
      services: many(5000, (id) => ({ id, cost: 1, selectivity: 1 })),
    }),
    "1,000 resources": size("resources.json", { services: [{ id: "a", cost: 1, selectivity: 1, uses }] }),
    "A sample of 100,000 groups": size("groups.json", {
      sample: { services: ["a"], groups: many(100_000, () => ({ count: 1 })) },
    }),
    "A gap reduction of a vector of 5,000": ["reduce", vector, "--to", "latency-gap", "--factor", "1000000"],
  };
}

export const limits: Suite = {
  name: "limits",
  summary: "how quickly inputs past the limits are refused",
  usesCli: true,
  async run(context) {
    const rows: string[][] = [];
    const faults: string[] = [];
    for (const [input, args] of Object.entries(commands(context))) {
      const { seconds, peakMemory, fault } = await measure(refusing(args), context);
      const isMet = !fault && seconds <= MOST_SECONDS && peakMemory <= MOST_BYTES;
      rows.push([input, duration(seconds), megabytes(peakMemory), TARGET, verdict(isMet)]);
      if (fault) faults.push(fault);
    }
    const markdown = table(["Input", "Refused in", "Peak memory", "Target", "Result"], rows);
    return { tables: [{ name: "limits", markdown, method: "", faults }] };
  },
};
