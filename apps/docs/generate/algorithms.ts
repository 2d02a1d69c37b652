/** The list of algorithms, and the one for each of the paper's twelve problems, from the planner's registry. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Algorithm, type Feature, features, type GoalInput, type InstanceInput } from "@filterplan/model";
import { algorithms, applicableAlgorithms } from "@filterplan/planner";
import { code, sentence, table } from "./markdown.js";
import { read, SITE } from "./repository.js";

const OVERVIEWS = ["index.md", "list.md", "planner.md", "paper.md"];

const pages = readdirSync(join(SITE, "algorithms"))
  .filter((file) => file.endsWith(".md") && !OVERVIEWS.includes(file))
  .map((file) => ({ file, text: read(`apps/docs/algorithms/${file}`) }));

/** The name, linked to the page of its own name, or else to the page that comes to it soonest. */
function linkTo({ name }: Algorithm): string {
  const mentions = pages.map(({ file, text }) => ({ file, at: file === `${name}.md` ? 0 : text.indexOf(code(name)) }));
  const [page] = mentions.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
  return page ? `[${code(name)}](/algorithms/${page.file})` : code(name);
}

function listOf(isListed: (algorithm: Algorithm) => boolean): string {
  const order = Object.keys(features) as Feature[];
  const rows = algorithms
    .filter(isListed)
    .map((algorithm) => [
      linkTo(algorithm),
      algorithm.summary,
      order.filter((feature) => algorithm.supports.includes(feature)).join(", "),
    ]);
  return table([["Algorithm", "Does", "Supports"], ...rows]);
}

const GOALS: Readonly<Record<string, GoalInput>> = {
  period: { minimize: "period" },
  latency: { minimize: "latency" },
  bicriteria: { minimize: "latency", maxPeriod: 9 },
};

/** An instance of a problem that is in none of its special cases. */
function instanceOf(goal: GoalInput, hasPrecedence: boolean, isHomogeneous: boolean): InstanceInput {
  const services = [
    { id: "a", cost: 1, selectivity: "1/2" },
    { id: "b", cost: 2, selectivity: "1/3", after: hasPrecedence ? ["a"] : [] },
    { id: "c", cost: 3, selectivity: 2 },
  ];
  return { services, goal, servers: services.map(({ id }, k) => ({ id, speed: isHomogeneous ? 1 : k + 1 })) };
}

/** A cell of the table of problems: the exact algorithm that the planner prefers, and its guarantee. */
function cellFor(instance: InstanceInput): string {
  const exact = applicableAlgorithms(instance).filter(({ guarantee }) => guarantee === "exact");
  const chosen = exact.find(({ kind }) => kind === "direct") ?? exact.find(({ kind }) => kind === "search");
  if (!chosen) throw new Error(`no exact algorithm applies to ${JSON.stringify(instance)}`);
  return `${linkTo(chosen)}<br>Exact, ${chosen.kind === "direct" ? "polynomial" : "anytime"}`;
}

export function algorithmParts(): Record<string, string> {
  const parts: Record<string, string> = {
    direct: listOf(({ guarantee, kind }) => guarantee === "exact" && kind === "direct"),
    searches: listOf(({ guarantee, kind }) => guarantee === "exact" && kind === "search"),
    heuristics: listOf(({ guarantee }) => guarantee === "heuristic"),
    programs: listOf(({ guarantee, kind }) => guarantee === "exact" && kind === "program"),
    features: table([
      ["Feature", "Means"],
      ...Object.entries(features).map(([key, text]) => [code(key), sentence(text)]),
    ]),
  };
  for (const [name, goal] of Object.entries(GOALS)) {
    for (const order of ["indep", "prec"]) {
      for (const platform of ["hom", "het"]) {
        parts[`${name}-${order}-${platform}`] = cellFor(instanceOf(goal, order === "prec", platform === "hom"));
      }
    }
  }
  return parts;
}
