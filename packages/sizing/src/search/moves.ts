/** Random changes to an order and its cuts. */
import type { Random } from "@filterplan/model";
import type { Problem } from "../problem.js";
import { mayShare } from "../staffing/capacity.js";
import type { Stages } from "../staffing/relaxation.js";

/** A service, and a label that it shares with its neighbours in a stage. */
type Entry = readonly [service: number, label: number];
type Move = (line: readonly Entry[], random: Random) => readonly Entry[];

/** Small numbers more often than large ones. */
function distance(random: Random, most: number): number {
  return Math.floor((most + 1) ** random.float());
}

/** A place in the line. Early ones carry more load, and come up more often. */
function place(random: Random, length: number): number {
  return Math.floor(length * random.float() ** 1.5);
}

function near(random: Random, from: number, length: number): number {
  return Math.max(0, Math.min(length, from + distance(random, length) * (random.float() < 0.5 ? -1 : 1)));
}

/** A stage is cut in two, or two become one. */
const toggleCut: Move = (line, random) => {
  const at = random.integer(1, line.length - 1);
  const [left, right] = [line[at - 1][1], line[at][1]];
  const label = left === right ? random.float() : left;
  return line.map(([service, own], i) => [service, i >= at && own === right ? label : own]);
};

/** The first or last service of a stage goes to the stage beside it. */
const shiftCut: Move = (line, random) => {
  const cuts = [...line.keys()].filter((at) => at > 0 && line[at][1] !== line[at - 1][1]);
  if (cuts.length === 0) return line;
  const at = cuts[random.integer(0, cuts.length - 1)];
  const [from, to] = random.float() < 0.5 ? [at, at - 1] : [at - 1, at];
  return line.with(from, [line[from][0], line[to][1]]);
};

/** A service or a few go elsewhere, with their cuts or into the stage on either side. */
const relocate: Move = (line, random) => {
  const from = place(random, line.length);
  const length = random.float() < 0.75 ? 1 : 1 + distance(random, 4);
  const others = line.toSpliced(from, length);
  const to = near(random, from, others.length);
  const joined = [others[to - 1], others[to], undefined][random.integer(0, 2)]?.[1];
  const fresh = random.float();
  const moved = line.slice(from, from + length).map(([service, label]): Entry => [service, joined ?? label + fresh]);
  const rest = random.float() < 0.3 && from > 0 && from < others.length ? joinAt(others, from) : others;
  return rest.toSpliced(to, 0, ...moved);
};

function joinAt(line: readonly Entry[], at: number): Entry[] {
  return line.map(([service, label]) => [service, label === line[at][1] ? line[at - 1][1] : label]);
}

/** Two services change places, and the cuts stay. */
const swap: Move = (line, random) => {
  const a = place(random, line.length);
  const b = near(random, a, line.length - 1);
  return line.with(a, [line[b][0], line[a][1]]).with(b, [line[a][0], line[b][1]]);
};

const CUTS = [toggleCut, shiftCut];
const ALL = [...CUTS, relocate, relocate, relocate, swap];

/** A valid sequence one or two moves away, or nothing if the draw gave none. */
export function neighbourOf(problem: Problem, stages: Stages, keepsOrder: boolean, random: Random): Stages | undefined {
  const moves = keepsOrder ? CUTS : ALL;
  let line: readonly Entry[] = stages.flatMap((stage, s) => stage.map((service): Entry => [service, s]));
  do line = moves[random.integer(0, moves.length - 1)](line, random);
  while (random.float() < 0.25);
  const seen = new Uint8Array(problem.size);
  const changed: number[][] = [];
  for (const [at, [service, label]] of line.entries()) {
    if (!problem.predecessors[service].every((j) => seen[j])) return undefined;
    seen[service] = 1;
    if (label === line[at - 1]?.[1] && problem.fuses[service] && problem.fuses[line[at - 1][0]]) {
      changed[changed.length - 1].push(service);
    } else changed.push([service]);
  }
  return changed.every((stage) => mayShare(problem, stage)) ? changed : undefined;
}
