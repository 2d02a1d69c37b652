import { describe, expect, test } from "vitest";
import { errors, read } from "../read/support.js";

describe("stats.json", () => {
  const step = (name, seconds, stats) => ({ name, time_stats: seconds && { total: seconds, mean: 99 }, stats });

  test("each kind of step has its own counters", async () => {
    const stats = [
      step("📖 - READER: 🐿 Jsonl", 2, { input_files: 1, documents: { total: 1000, unit: "input_file" } }),
      step("🛢 - EXTRAC: ⛏ Text", 50, { total: 1000, forwarded: 800, dropped: 150 }),
      step("🔢 - TOKENIZER: 📊 Counter", 0.8, { tokens: { total: 12345 } }),
      step("💽 - WRITER: 🐿 Jsonl", 0, { total: 800 }),
      step("🔻 - FILTER: 👤 Lambda", 4, { total: 800, dropped: 800 }),
    ];
    const { instance, services, warnings } = await read(JSON.stringify(stats, null, 4));
    expect(services).toEqual([
      "Jsonl 1/500 1",
      "Text 1/20 4/5 Jsonl",
      "Counter 1/1000 1 Text",
      "Jsonl 2 0 1 Counter",
      "Lambda 1/200 0 Jsonl 2",
    ]);
    expect(instance.units).toEqual({ time: "s", item: "document" });
    expect(warnings).toEqual([expect.stringContaining('no time was recorded for "Jsonl 2"')]);
  });

  test("faults have their paths", async () => {
    expect(await errors(JSON.stringify([step("a", 1, { total: -3 }), 7]))).toEqual([
      expect.stringMatching(/^\[0\].stats.total: .*"-3"/),
      expect.stringMatching(/^\[1\]: expected a step/),
    ]);
  });
});

describe("the log", () => {
  const summary = (heading, spread = "") => `\x1b[32m2025-01-01 10:00:00\x1b[0m | SUCCESS | run:1 - 

📉📉📉 Stats: ${heading} 📉📉📉

Total Runtime: 1 minute and 44 seconds

📖 - READER: 🐿 Jsonl
    Runtime: (38.46%) 40 seconds${spread} [1 millisecond±0.10 milliseconds/doc]
    Stats: {input_files: 2, doc_len: 900 [min=1, max=9, 4.50±1/doc], documents: 10000 [5000.00/input_file]}
🔻 - FILTER: 🌍 Language ID
    Runtime: (61.54%) 1 minute and 4 seconds${spread} [6.45 milliseconds±2 milliseconds/doc]
    Stats: {dropped_total: 1, total: 10000, forwarded: 2500, dropped: 7400}
`;

  test("the mean is taken only where it agrees with the runtime", async () => {
    expect((await read(summary("All 1 tasks"))).services).toEqual(["Jsonl 1/250 1", "Language ID 129/20000 1/4 Jsonl"]);
  });

  test("a runtime with a spread is for one task, and the summary of all tasks is the one read", async () => {
    const log =
      summary("Task 0") + summary("All 4 tasks", "±2 seconds/task, min=1 second, max=2 minutes") + summary("Task 1");
    expect((await read(log)).services).toEqual(["Jsonl 2/125 1", "Language ID 16/625 1/4 Jsonl"]);
  });

  test.each([
    [summary("All 1 tasks").slice(0, -20), /^line 12: .*cut short/],
    [summary("All 1 tasks").replace(/ +Stats: \{dropped.*/, ""), /^line 10: .*no "Stats:" line/],
    [summary("All 1 tasks").replace("40 seconds", "soon"), /^line 8: cannot read the runtime/],
  ])("damage %# is refused", async (log, message) => {
    expect(await errors(log)).toEqual([expect.stringMatching(message)]);
  });
});
