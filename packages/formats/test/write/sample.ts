import { chainOf, defineAlgorithm, teamsOf } from "@filterplan/model";

/** Puts the services in a line, as they are listed. */
export const inLine = defineAlgorithm({
  name: "in-line",
  summary: "",
  guarantee: "heuristic",
  kind: "direct",
  supports: ["period", "any-shape", "precedence", "different-speeds"],
  run(search) {
    const { problem } = search;
    search.offer({ after: chainOf(problem.order), teams: teamsOf(problem, problem.order) });
    search.raiseBound(Math.log(0.5));
    return "finished";
  },
});

/** Text that means something in one of the formats. */
export const TRICKY = [
  '<script>alert("x")</script>',
  "a & b &amp; &#60; #lt; #60;",
  'quote " and \\ \\N \\l',
  "end",
  "x direction TB",
  "`code` **bold** _it_ $$x$$ fa:fa-car",
  '"] --> evil["',
  "%%{init: {}}%% style a:#f;",
  "- 1. [link](x)",
  "=1+1",
  "@SUM(A1)",
  "'=guarded",
  "+1;=2,3",
  "big*2",
  "a|b",
  "__proto__",
  "007",
  "true",
  "é 日本語 👯 ¶ß ﬂ°",
];

export function named(ids, name?) {
  return {
    name,
    services: ids.map((id, i) => ({ id, cost: i + 1, selectivity: 0.9, after: ids.slice(Math.max(0, i - 1), i) })),
    servers: ids.map((id) => ({ id, speed: 1 })),
  };
}
