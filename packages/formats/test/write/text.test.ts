import { checkPlan, createInstance } from "@filterplan/model";
import { expect, test } from "vitest";
import {
  readInstance,
  readPlan,
  showFigure,
  showPercent,
  writeCheck,
  writeInstance,
  writeResult,
} from "../../src/index.js";
import { inLine, named, TRICKY } from "./sample.js";

test("the report gives the verdict, the values with their units, and the stages in line", async () => {
  const instance = {
    name: "Mail",
    note: "Measured in May.",
    units: { time: "ms", item: "message" },
    services: [
      { id: "spam", cost: 2, selectivity: "1/3" },
      { id: "翻訳", cost: 10, selectivity: 1 },
    ],
    servers: 3,
  };
  const result = { ...inLine(instance), baseline: { period: 10, latency: 12, gain: { throughput: 3, latency: 2.25 } } };
  expect(await writeResult(instance, result)).toMatchInlineSnapshot(`
    "Mail: Feasible: not proven to have the least period (in-line); the algorithm ran to its end.
    No plan has a period under 0.5: the gap is 85 %.

                             This plan      As written  Gain
    Period (ms/message)      3.3333 (10/3)  10
    Throughput (message/ms)  0.3            0.1         3×
    Latency (ms)             5.3333 (16/3)  12          2.25×

    #  Service  Servers  After  Volume  Time (ms)  Utilisation
    1  spam     worker   -           1          2         60 %  critical
    2  翻訳     worker   spam   0.3333     3.3333        100 %  critical, bottleneck

    Idle: worker. With --replicate, a service can use several servers.

    Note: Measured in May.
    "
  `);
});

test("with a sample, the report compares on it, and an equal split is no yardstick", async () => {
  const instance = { services: [{ id: "a", cost: 2, selectivity: 1 }] };
  const baseline = { period: 99, latency: 99, gain: { throughput: 49.5, latency: 49.5 } };
  const onSample = { period: 4, latency: 5, baseline: { ...baseline, fused: { period: 3, gain: 0.75 } } };
  const result = { ...inLine(instance), goal: { minimize: "period", replicate: true }, baseline };
  expect(await writeResult(instance, result)).not.toContain("49.5");
  const text = await writeResult(instance, { ...result, onSample, ignored: ["sample"] });
  expect(text.split("\n\n")[1]).toMatchInlineSnapshot(`
    "            If independent  On the sample  As written, fused  Gain
    Period      2               4              3
    Throughput  0.5             0.25           0.33333            0.75×
    Latency     2               5"
  `);
  expect(text).toContain('Ignored in planning: sample. To plan with it, use "filterplan size".');
});

test.each([
  [0, "0"],
  [0.774870639, "0.77487"],
  [1234567.8, "1234568"],
  [0.0000123456, "1.2346e-5"],
  [1.5e20, "1.5e+20"],
  ["3.333333333e-400", "3.3333e-400"],
])("%s is shown as %s", (figure, shown) => expect(showFigure(figure)).toBe(shown));

test("a share reads 0 or 100 % only if it is", () => {
  expect([0, 1e-7, 0.0123, 0.99999, 1].map(showPercent)).toEqual(["0 %", "<0.01 %", "1.2 %", ">99.9 %", "100 %"]);
});

test.each(["text", "json", "dot", "mermaid", "svg"])(
  "no control character reaches a terminal through %s",
  async (format) => {
    const text = "a\u001b[2J\u009b\r\u0000\u202e\ud800\nb";
    const instance = { ...named([text], text), note: text, units: { time: text, item: text } };
    const result = inLine(instance);
    for (const output of [
      await writeResult(instance, result, format),
      await writeCheck(instance, checkPlan(instance, result.plan), format),
    ]) {
      expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
      expect(output).not.toMatch(/^b/m);
    }
  },
);

test("no cell of a CSV can start a formula, and the plan reads back whole", async () => {
  const instance = named(TRICKY, "=name");
  const result = inLine(instance);
  const csv = await writeResult(instance, result, "csv");
  expect(csv.replace(/"[^"]*"/g, (quoted) => quoted[1])).not.toMatch(/(^|[,;])[=+\-@]/m);
  expect((await readPlan(csv)).plan).toEqual(result.plan);
});

test.each(["json", "yaml", "csv"])("an instance reads back whole from %s", async (format) => {
  const instance = createInstance(named(TRICKY));
  const read = await readInstance(await writeInstance(instance, format, { pretty: true }));
  expect(read.services).toEqual(instance.services);
  if (format !== "csv") expect(read).toEqual(instance);
});

test("indented JSON is the same data", async () => {
  const instance = named(TRICKY);
  const result = inLine(instance);
  expect(JSON.parse(await writeResult(instance, result, "json", { pretty: true }))).toEqual(result);
});

test.each([[["a", "b"]], [["a|b"]], [["a|b", "c\\"]], [["c\\", "a"]]])(
  "CSV keeps the list %j apart from others",
  async (after) => {
    const services = ["a", "b", "a|b", "c\\"].map((id) => ({ id, cost: 1, selectivity: 1 }));
    const csv = await writeInstance({ services: [...services, { id: "last", cost: 1, selectivity: 1, after }] }, "csv");
    expect((await readInstance(csv)).services[4].after).toEqual(after);
  },
);
