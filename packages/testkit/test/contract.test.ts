import { chainOf, defineAlgorithm, teamsOf } from "@filterplan/model";
import { expect, test } from "vitest";
import { checkContract } from "../src/index.js";

const inOrder = ({ problem }) => ({
  after: chainOf(problem.order),
  teams: teamsOf(problem, [...problem.order.keys()]),
});
const algorithm = (run, guarantee = "heuristic") =>
  defineAlgorithm({
    name: "trial",
    summary: "",
    guarantee,
    kind: "direct",
    supports: [
      "period",
      "latency",
      "any-shape",
      "chain",
      "precedence",
      "different-speeds",
      "other-bound",
      "replication",
    ],
    run,
  });
const offering = (outcome, also?) => (search) => {
  search.offer(inOrder(search));
  also?.(search);
  return outcome;
};

test("an honest heuristic passes", async () => {
  await expect(checkContract(algorithm(offering("finished")))).resolves.toBeUndefined();
});

let calls = 0;
test.each([
  ["a false proof", algorithm(offering("proof")), /called (optimal|infeasible)|lower bound/],
  ["a false bound", algorithm(offering("finished", (search) => search.raiseBound(0))), /called|lower bound/],
  ["an exact algorithm with no proof", algorithm(offering("finished"), "exact"), /an exact algorithm ended/],
  ["no plan", algorithm(() => "finished"), /there is no plan/],
  [
    "chance",
    algorithm(offering("finished", (search) => search.raiseBound(calls++ % 2 ? -9000 : -9001))),
    /two answers|called|lower bound/,
  ],
  [
    "an invalid plan",
    algorithm(offering("finished", (search) => search.offer({ after: [], teams: [] }))),
    /Invalid draft/,
  ],
])("%s fails", async (_, faulty, message) => {
  await expect(checkContract(faulty)).rejects.toThrow(message);
});
