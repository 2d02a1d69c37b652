/** What a stage's worker holds, and the linear rows that the workers on one machine must keep. */
import { sum } from "../arrays.js";
import { CPU, GPU, type Kind, type Problem, type Profile } from "../problem.js";

/** Amounts are doubles, so a machine that is exactly full may seem a hair over. */
const HAIR = 1 + 1e-12;
/** Rounding to whole workers is not worth a row where a machine holds more than this many. */
const MANY = 50;

/** The sum of amount times workers is at most the capacity. */
export interface Capacity {
  /** By profile. */
  readonly amounts: readonly number[];
  readonly capacity: number;
}

/** The worker of a stage: the largest `cpu` among its services, and the sum of every other resource. */
export function fuse({ profiles }: Problem, stage: readonly number[]): Profile {
  if (stage.length === 1) return profiles[stage[0]];
  const fused = { uses: profiles[0].uses.map(() => 0), gpus: [] as number[], minWorkers: 1, maxWorkers: Infinity };
  for (const i of stage) {
    const { uses, gpus, minWorkers, maxWorkers } = profiles[i];
    fused.uses[CPU] = Math.max(fused.uses[CPU], uses[CPU]);
    for (let r = CPU + 1; r < uses.length; r++) fused.uses[r] += uses[r];
    if (gpus.length > 0) fused.gpus.push(...gpus);
    fused.minWorkers = Math.max(fused.minWorkers, minWorkers);
    fused.maxWorkers = Math.min(fused.maxWorkers, maxWorkers);
  }
  return fused;
}

/** The workers of the stages, and then the reserve. */
export function profilesOf(problem: Problem, stages: readonly (readonly number[])[]): Profile[] {
  const profiles = stages.map((stage) => fuse(problem, stage));
  return problem.reserve ? [...profiles, problem.reserve] : profiles;
}

/** The most workers of one profile that each resource of a machine has room for. */
export function roomFor({ has }: Kind, { uses, maxWorkers }: Profile): number {
  let room = maxWorkers;
  for (let r = 0; r < uses.length; r++) if (uses[r] > 0) room = Math.min(room, Math.floor((has[r] / uses[r]) * HAIR));
  return room;
}

/** Whether these services, in any order, could be one stage on some machine. */
export function mayShare(problem: Problem, stage: readonly number[]): boolean {
  if (stage.length > 1 && !stage.every((i) => problem.fuses[i])) return false;
  const profile = fuse(problem, stage);
  return profile.minWorkers <= profile.maxWorkers && problem.kinds.some((kind) => roomFor(kind, profile) > 0);
}

/** A row for each resource, for each way to round one, and for each cutting plane. Rows that another implies are left out. */
export function capacitiesOf({ has, rows: found }: Kind, profiles: readonly Profile[]): Capacity[] {
  let rows: Capacity[] = [];
  const add = (row: Capacity): void => {
    if (!rows.some((other) => implies(other, row))) rows = [...rows.filter((other) => !implies(row, other)), row];
  };
  has.forEach((capacity, r) => {
    const amounts = profiles.map(({ uses }) => uses[r]);
    if (amounts.every((amount) => amount === 0)) return;
    add({ amounts, capacity });
    const whole = amounts.map((amount) => [amount]);
    for (const size of new Set(amounts)) if (size > 0 && capacity / size < MANY) add(rounded(whole, capacity, size));
  });
  // Each GPU is a bin of its own.
  const pieces = profiles.map(({ gpus }) => gpus);
  for (const size of new Set(pieces.flat().filter((size) => size < 1))) {
    const { amounts, capacity } = rounded(pieces, 1, Math.min(size, 0.5));
    add({ amounts, capacity: capacity * has[GPU] });
  }
  for (const { profiles: own, amounts, capacity } of found) {
    const amountOf = (profile: Profile): number =>
      own.reduce((most, other, at) => (covers(profile, other) ? Math.max(most, amounts[at]) : most), 0);
    add({ amounts: profiles.map(amountOf), capacity });
  }
  return rows;
}

/** Whether `b` fits wherever `a` does. */
function covers(a: Profile, b: Profile): boolean {
  return b.uses.every((amount, r) => amount <= a.uses[r]) && b.gpus.every((piece, at) => piece <= a.gpus[at]);
}

function implies(a: Capacity, b: Capacity): boolean {
  return a.amounts.every((amount, at) => amount * b.capacity * HAIR >= b.amounts[at] * a.capacity);
}

/**
 * A bin counted in whole slots of one size: the dual feasible function of Carlier, Clautiaux and Moukrim (2007). A small
 * piece counts for the slots that it fills, and one of over half the bin for all that cannot fit beside it. It is
 * superadditive, so the row for services alone holds for any stages that they are fused into.
 */
function rounded(pieces: readonly (readonly number[])[], bin: number, size: number): Capacity {
  const slots = (amount: number): number => Math.floor((amount / size) * (1 + 1e-9));
  const capacity = slots(bin);
  const count = (piece: number): number => {
    if (piece >= bin) return capacity * Math.floor(piece / bin);
    if (Math.abs(2 * piece - bin) <= 1e-12 * bin) return capacity / 2;
    return 2 * piece < bin ? slots(piece) : capacity - slots(bin - piece);
  };
  return { amounts: pieces.map((own) => sum(own.map(count))), capacity };
}
