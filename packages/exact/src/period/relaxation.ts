/**
 * Finds good {@link Prices} as the dual of a linear program.
 *
 * Jobs are assigned to servers in fractions, and each fraction runs from the moment that its server allows, whatever
 * else runs then. Time is cut into cells. By the end of each cell, at least as much work must have run as time has
 * passed. The program minimises the largest shortfall.
 */
import type { Meter, Steps } from "@filterplan/model";
import { type GroupedProgram, InteriorPoint } from "./interior-point.js";
import type { PartialChain } from "./partial-chain.js";
import { Prices } from "./prices.js";

// biome-ignore lint/suspicious/noExplicitAny: settings under tuning
export const T: any = {
  cells: 1,
  maxCells: 40,
  gap: 0.3,
  abs: 0.002,
  ski: 1,
  lps: 0,
  its: 0,
  nodes: 0,
  cut: 0,
  order: 0,
  carry: 0,
  b0: 1,
  grow: 3,
  width: 10,
  steps: 3,
};
const MAX_ITERATIONS = 40;
/** Added to the shortfall, in cells, to keep that variable positive. */
const OFFSET = 2;

/** With more services than this, one iteration takes too long. */
export const MAX_RELAXED_SIZE = 256;

function cellCount(jobs: number): number {
  return Math.min(T.maxCells, Math.ceil(T.cells * jobs));
}

function iterationWork(jobs: number): number {
  return 100 + 5 * jobs ** 2 + (jobs * (0.7 * jobs + cellCount(jobs)) ** 2) / 16;
}

/** About how much work {@link relax} takes with this many jobs left. */
export function relaxationWork(jobs: number): number {
  return 1000 + 8 * iterationWork(jobs);
}

/** The free servers, in groups of equal speed from the slowest. */
function speedClasses({ servers, sequencing: { speed } }: PartialChain): number[][] {
  const classes: number[][] = [];
  for (let server = servers.first; server !== servers.end; server = servers.next[server]) {
    const last = classes.at(-1);
    if (last !== undefined && speed[last[0]] === speed[server]) last.push(server);
    else classes.push([server]);
  }
  return classes;
}

/** The width of a cell. The cells stop short of the end of the chain, and once every job fits on every server. */
function cellWidth(chain: PartialChain, cells: number): number {
  const { need, speed, total } = chain.sequencing;
  const { jobs, servers } = chain;
  let highestNeed = Number.NEGATIVE_INFINITY;
  for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) highestNeed = Math.max(highestNeed, need[job]);
  const untilAllFit = highestNeed - speed[servers.first] - chain.level;
  return Math.min((chain.target + total - chain.level) / (cells + 1), untilAllFit / cells);
}

/** The rows are the speed classes but the slowest, whose row would be redundant, and then the cells. */
function buildProgram(chain: PartialChain, classes: number[][], cells: number, step: number): GroupedProgram {
  const { need, duration, speed } = chain.sequencing;
  const { jobs } = chain;
  const firstCell = classes.length - 1;
  const groupStart = [0];
  const columnStart = [0];
  const row: number[] = [];
  const value: number[] = [];
  const cost: number[] = [];
  const enter = (index: number, coefficient: number): void => {
    row.push(index);
    value.push(coefficient);
  };
  const endColumn = (objective: number): void => {
    cost.push(objective);
    columnStart.push(row.length);
  };
  for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) {
    for (let rank = 0, start = 1; rank < classes.length && start > 0; rank++) {
      if (!chain.mayEverFit(job, classes[rank][0])) continue;
      start = Math.max(0, need[job] - speed[classes[rank][0]] - chain.level) / step;
      const end = Math.min(cells, start + duration[job] / step);
      if (rank > 0) enter(rank - 1, -1);
      for (let cell = Math.floor(start); cell < end; cell++) {
        enter(firstCell + cell, Math.min(end, cell + 1) - Math.max(start, cell));
      }
      endColumn(0);
    }
    groupStart.push(cost.length);
  }
  // A server may stand in for one of the class below.
  for (let rank = 1; rank < classes.length; rank++) {
    if (rank > 1) enter(rank - 2, 1);
    enter(rank - 1, -1);
    endColumn(0);
  }
  // Work done early carries over to the next cell.
  for (let cell = 0; cell < cells; cell++) {
    enter(firstCell + cell, -1);
    if (cell + 1 < cells) enter(firstCell + cell + 1, 1);
    endColumn(0);
  }
  enter(firstCell, 1);
  endColumn(1);
  const rhs = classes.slice(1).map((members) => -members.length);
  for (let cell = 0; cell < cells; cell++) rhs.push(cell === 0 ? 1 + OFFSET : 1);
  return { groupStart, columnStart, row, value, cost, rhs };
}

/** Prices for a partial chain in which every job has a server that it could use, if there is any time to price. */
export function* relax(chain: PartialChain, meter: Meter, precision = 1): Steps<Prices | undefined> {
  const cells = cellCount(chain.left);
  const step = cellWidth(chain, cells);
  if (!(step > 1e-9)) return undefined;
  const classes = speedClasses(chain);
  const firstCell = classes.length - 1;
  const start = classes.slice(1).map((_, rank) => (0.5 * (rank + 1)) / classes.length);
  for (let cell = 0; cell < cells; cell++) start.push((0.9 * (cells - cell)) / cells);
  const solver = new InteriorPoint(buildProgram(chain, classes, cells, step), start);
  T.lps++;
  for (let iteration = 0; iteration < MAX_ITERATIONS && solver.iterate(); iteration++) {
    T.its++;
    if (meter.spend(iterationWork(chain.left))) yield;
    const shortfall = solver.bound - OFFSET * solver.prices[firstCell];
    if (solver.gap < precision * (T.abs + T.gap * Math.abs(shortfall))) break;
  }
  if (!solver.prices.every(Number.isFinite)) return undefined;
  const rent = new Float64Array(chain.sequencing.speed.length);
  for (let rank = 1; rank < classes.length; rank++) {
    for (const server of classes[rank]) rent[server] = solver.prices[rank - 1] * step;
  }
  return new Prices(chain, { origin: chain.level, step, rates: [...solver.prices.subarray(firstCell)] }, rent);
}
