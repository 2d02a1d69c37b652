import { checkContract } from "@filterplan/testkit";
import { test } from "vitest";
import { algorithms } from "../src/index.js";

test.each(algorithms.map((algorithm) => [algorithm.name, algorithm]))("%s keeps the contract", (_, algorithm) =>
  checkContract(algorithm, { runs: 25 }),
);
