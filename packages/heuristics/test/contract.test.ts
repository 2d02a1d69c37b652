import { checkContract } from "@filterplan/testkit";
import { expect, test } from "vitest";
import * as exported from "../src/index.js";

const named = exported.algorithms.map((algorithm) => [algorithm.name, algorithm]);

test.each(named)("%s keeps the contract", (_, algorithm) => checkContract(algorithm, { runs: 25 }));

test.each(named)("%s can be imported by name", (_, algorithm) => {
  expect(Object.values(exported)).toContain(algorithm);
});
