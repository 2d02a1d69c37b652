/**
 * Finds good {@link Multipliers} as the dual of a linear program.
 *
 * Jobs are assigned to servers in fractions, and each fraction runs from the moment that its server allows, whatever
 * else runs then. Time is cut into cells. By the end of each cell, at least as much work must have run as time has
 * passed. The program minimises the largest shortfall.
 */
import type { Meter, Steps } from "@filterplan/model";
import type { PartialChain } from "../state/partial-chain.js";
import type { Sequencing } from "../state/sequencing.js";
import { type GroupedProgram, InteriorPoint } from "./interior-point.js";
import type { Multipliers } from "./lagrangian.js";
import { placeEdges, TimeMultipliers } from "./time-multipliers.js";

const MAX_ITERATIONS = 40;
/** Added to the shortfall, in cells, to keep that variable positive. */
const OFFSET = 2;

const MAX_CELLS = 40;
const MAX_CLASSES = 64;
/** The solver stops once its gap, in cells, is below this much plus this share of the shortfall. */
const ABSOLUTE_GAP = 0.002;
const RELATIVE_GAP = 0.3;

/** The bound takes time and memory that are quadratic in the size, at every node. */
export function suitsLagrangian({ length, speed }: Sequencing): boolean {
  return length > 1 && length * speed.length <= 2 ** 20;
}

function cellCount(jobs: number): number {
  return Math.min(MAX_CELLS, jobs);
}

function iterationWork(jobs: number): number {
  const classes = Math.min(jobs, MAX_CLASSES);
  return 100 + 10 * jobs * classes + (jobs * (0.7 * classes + cellCount(jobs)) ** 2) / 16;
}

/** About how much work {@link findMultipliers} takes for a chain of this many jobs. */
export function multipliersWork(jobs: number): number {
  return 1000 + 8 * iterationWork(jobs);
}

/** Free servers that the program does not tell apart. */
interface SpeedClass {
  slowest: number;
  fastest: number;
  count: number;
  /** The mean of their log speeds. */
  speed: number;
}

/** The free servers in classes, from the slowest. A class holds equal speeds or, if there are too many, close ones. */
function speedClasses({ servers, left, sequencing: { speed } }: PartialChain): SpeedClass[] {
  const spread = speed[servers.previous[servers.end]] - speed[servers.first];
  const width = left > MAX_CLASSES ? (2 * spread) / MAX_CLASSES : 0;
  const most = (2 * left) / MAX_CLASSES;
  const classes: SpeedClass[] = [];
  let last: SpeedClass | undefined;
  for (let server = servers.first; server !== servers.end; server = servers.next[server]) {
    const isClose = last !== undefined && last.count + 1 <= most && speed[server] - speed[last.slowest] <= width;
    if (last !== undefined && (isClose || speed[server] === speed[last.fastest])) {
      last.fastest = server;
      last.speed += (speed[server] - last.speed) / ++last.count;
    } else {
      last = { slowest: server, fastest: server, count: 1, speed: speed[server] };
      classes.push(last);
    }
  }
  return classes;
}

/** The last level worth a multiplier: short of the end of the chain, and no later than when every job fits everywhere. */
function horizon(chain: PartialChain, cells: number): number {
  const { need, speed, total } = chain.sequencing;
  const { jobs, servers } = chain;
  let highestNeed = -Infinity;
  for (let job = jobs.first; job !== jobs.end; job = jobs.next[job]) highestNeed = Math.max(highestNeed, need[job]);
  const end = chain.target + total;
  return Math.min(end - (end - chain.level) / (cells + 1), highestNeed - speed[servers.first]);
}

/** The rows are the speed classes but the slowest, whose row would be redundant, and then the cells. */
function buildProgram(chain: PartialChain, classes: SpeedClass[], edges: number[], unit: number): GroupedProgram {
  const { need, duration } = chain.sequencing;
  const { jobs, level } = chain;
  const cells = edges.length - 1;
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
    let first = cells;
    for (let rank = 0, start = Infinity; rank < classes.length && start > level; rank++) {
      if (!chain.mayEverFit(job, classes[rank].fastest)) continue;
      start = Math.max(level, need[job] - classes[rank].speed);
      const end = start + duration[job];
      if (rank > 0) enter(rank - 1, -1);
      while (edges[first] > start) first--;
      for (let cell = first; cell < cells && edges[cell] < end; cell++) {
        enter(firstCell + cell, (Math.min(end, edges[cell + 1]) - Math.max(start, edges[cell])) / unit);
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
  const rhs = classes.slice(1).map(({ count }) => -count);
  for (let cell = 0; cell < cells; cell++) rhs.push((edges[cell + 1] - edges[cell]) / unit);
  rhs[firstCell] += OFFSET;
  return { groupStart, columnStart, row, value, cost, rhs };
}

/**
 * Multipliers for an empty chain in which every job has a server that it could use, or nothing if it spans too
 * little time. `previous` were found for a target nearby.
 */
export function* findMultipliers(
  chain: PartialChain,
  meter: Meter,
  previous?: TimeMultipliers,
): Steps<Multipliers | undefined> {
  const wanted = cellCount(chain.left);
  const last = horizon(chain, wanted);
  const unit = (last - chain.level) / wanted;
  if (!(unit > 1e-9 * (1 + Math.abs(last)))) return undefined;
  const edges = placeEdges(chain.level, last, wanted, previous);
  const cells = edges.length - 1;
  const classes = speedClasses(chain);
  const firstCell = classes.length - 1;
  const start = classes.slice(1).map((_, rank) => (0.5 * (rank + 1)) / classes.length);
  for (let cell = 0; cell < cells; cell++) start.push((0.9 * (cells - cell)) / cells);
  const solver = new InteriorPoint(buildProgram(chain, classes, edges, unit), start);
  for (let iteration = 0; iteration < MAX_ITERATIONS && solver.iterate(); iteration++) {
    if (meter.spend(iterationWork(chain.left))) yield;
    const shortfall = solver.bound - OFFSET * solver.duals[firstCell];
    if (solver.gap < ABSOLUTE_GAP + RELATIVE_GAP * Math.abs(shortfall)) break;
  }
  if (!solver.duals.every(Number.isFinite)) return undefined;
  const ofClass = [0];
  for (let rank = 1; rank <= firstCell; rank++)
    ofClass.push(Math.max(ofClass[rank - 1], solver.duals[rank - 1] * unit));
  const time = new TimeMultipliers(edges, solver.duals.subarray(firstCell));
  return { time, ofServer: interpolate(classes, ofClass, chain.sequencing.speed) };
}

/** The multiplier of every server, on the broken line through those of the classes. */
function interpolate(classes: SpeedClass[], ofClass: number[], speed: Float64Array): Float64Array {
  let above = 0;
  return speed.map((own) => {
    while (above < classes.length && classes[above].speed <= own) above++;
    if (above === 0) return ofClass[0];
    if (above === classes.length) return ofClass[above - 1];
    const share = (own - classes[above - 1].speed) / (classes[above].speed - classes[above - 1].speed);
    return ofClass[above - 1] + share * (ofClass[above] - ofClass[above - 1]);
  });
}
