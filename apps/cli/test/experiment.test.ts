import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folder, json, run, start } from "./run.js";

const timeless = ({ rows }) => rows.map((row) => ({ ...row, meanSeconds: 0 }));
const withCache = (cache = folder()) => ({ env: { ...process.env, XDG_CACHE_HOME: cache } });

test("a list and a range give CSV rows for each experiment and size, and leave nothing in the cache", () => {
  const cache = folder();
  const args = ["experiment", "1,4..5", "--sizes", "3,1..2", "--repeats", "2", "--format", "csv"];
  const { status, stdout, stderr } = run(args, withCache(cache));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^experiment,n,algorithm,meanPeriod,/);
  expect(stdout.match(/^\d,\d(?=,optimum)/gm).join(" ")).toBe("1,1 1,2 1,3 4,1 4,2 4,3 5,1 5,2 5,3");
  expect(readdirSync(join(cache, "filterplan"))).toEqual([]);
});

test("the number of threads changes nothing, even where the work limit stops a search", () => {
  const args = "experiment 3 --sizes 2,14 --repeats 55 --minimize latency --work-limit 1e5".split(" ");
  const [one, three] = ["1", "3"].map((jobs) => timeless(json([...args, "--jobs", jobs], withCache())));
  expect(one).toEqual(three);
  expect(one.at(-1).unproven).toBeGreaterThan(0);
});

test("an interrupted campaign says what it kept", async () => {
  const checkpoint = join(folder(), "saved.jsonl");
  const { child, ended } = start([
    "experiment",
    "2",
    "--sizes",
    "1..3",
    "--repeats",
    "1e6",
    "--checkpoint",
    checkpoint,
  ]);
  await vi.waitUntil(() => existsSync(checkpoint) && readFileSync(checkpoint, "utf8").includes("tallies"), 120_000);
  child.kill("SIGINT");
  const { status, stdout, stderr } = await ended;
  const kept = 50 * (readFileSync(checkpoint, "utf8").split("\n").length - 1);
  expect({ status, stdout }).toEqual({ status: 130, stdout: "" });
  expect(stderr).toContain(`interrupted after ${kept} of 3000000 instances`);
});

test("a campaign goes on from a checkpoint that was cut in the middle of a line", () => {
  const checkpoint = join(folder(), "saved.jsonl");
  const args = ["experiment", "2", "--sizes", "2,3", "--repeats", "100", "--checkpoint", checkpoint];
  const whole = json(args);
  const [header, first, second] = readFileSync(checkpoint, "utf8").split("\n");
  writeFileSync(checkpoint, [header, first, second.slice(0, 99)].join("\n"));
  const resumed = run([...args, "--format", "json"]);
  expect(resumed.stderr).toContain("Resuming with 50 of 200 instances done");
  expect(timeless(JSON.parse(resumed.stdout))).toEqual(timeless(whole));
  expect(readFileSync(checkpoint, "utf8").split("\n")).toHaveLength(6);
  expect(run([...args, "--seed", "2"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("another campaign"),
  });
  expect(run([...args, "--seed", "2", "--fresh"])).toMatchObject({ status: 0, stderr: "" });
});

test("a file that is not a checkpoint is never replaced", () => {
  const notes = join(folder({ "notes.txt": "mine" }), "notes.txt");
  const { status, stderr } = run(["experiment", "1", "--checkpoint", notes, "--fresh"]);
  expect([status, readFileSync(notes, "utf8")]).toEqual([2, "mine"]);
  expect(stderr).toContain("is not a checkpoint");
});

test("a cache that cannot be written is only a warning", () => {
  const notAFolder = join(folder({ cache: "" }), "cache");
  const { status, stderr } = run(["experiment", "1", "--sizes", "1", "--repeats", "1"], withCache(notAFolder));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: cannot keep the checkpoint/)]);
});

test("--figures writes each figure, and -o takes its format from its name", () => {
  const out = folder();
  const args = ["experiment", "2", "--sizes", "2,3", "--repeats", "1", "--figures", out, "-o", join(out, "all.svg")];
  expect(run(args, withCache()).status).toBe(0);
  expect(readdirSync(out).sort()).toEqual(["all.svg", "figure-10.svg", "figure-14.svg"]);
  expect(readFileSync(join(out, "all.svg"), "utf8")).toMatch(/^<svg .*Experiment 2.*ilp-period/s);
});

test.each([
  [["6"], "from 1 to 5"],
  [["5..1"], "Write 1..5"],
  [["1", "--sizes", "1..999999999"], "from 1 to"],
  [["1", "--repeats", "1e6"], "ask for fewer"],
])("experiment %j is refused", (args, message) => {
  expect(run(["experiment", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
