import { expect, it, vi } from "vitest";
import { configureHighs, exportProgram, ilpPeriod } from "../src/index.js";
import { randomInstance } from "./support.js";

const highs = vi.hoisted(() => ({ imported: false, load: vi.fn(() => Promise.reject(new Error("no such file"))) }));
vi.mock("highs", () => {
  highs.imported = true;
  return { default: highs.load };
});

it("loads HiGHS only to solve, from where it is told, and again after a failure", async () => {
  const instance = randomInstance(5, 5, "period", { least: 90 });
  const locateFile = () => "/assets/highs.wasm";
  configureHighs({ locateFile });
  exportProgram(instance, "ilp-period", "lp");
  await expect(ilpPeriod(randomInstance(99, 1, "period"))).rejects.toThrow(/limit/);
  expect(highs.imported).toBe(false);

  await expect(ilpPeriod(instance)).rejects.toThrow(/no such file.*configureHighs/);
  await expect(ilpPeriod(instance)).rejects.toThrow(/did not load/);
  expect(highs.load).toHaveBeenCalledTimes(2);
  expect(highs.load).toHaveBeenLastCalledWith(expect.objectContaining({ locateFile }));
});

it("says so when WebAssembly cannot get its memory", async () => {
  highs.load.mockRejectedValueOnce(new RangeError("WebAssembly.instantiate(): Out of memory"));
  await expect(ilpPeriod(randomInstance(5, 5, "period", { least: 90 }))).rejects.toThrow(/could not get its memory/);
});
