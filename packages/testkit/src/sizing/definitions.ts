/** The model of sizing in exact numbers, written out from its definitions and with none of the model's own code. */
import { type Fraction, type Instance, type Pool, parseNumber, type Service } from "@filterplan/model";

export type Stage = readonly Service[];
/** One worker, as the `uses` of each of its services. */
export type Worker = readonly Service["uses"][];

export const ZERO: Fraction = parseNumber(0);
export const ONE: Fraction = parseNumber(1);

const total = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => a.add(b), ZERO);
export const largest = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => (a.gt(b) ? a : b), ZERO);
const entry = (record: Service["uses"], name: string): Fraction | undefined =>
  Object.entries(record ?? {}).find(([key]) => key === name)?.[1];
const amount = (record: Service["uses"], name: string): Fraction =>
  entry(record, name) ?? (name === "cpu" ? ONE : ZERO);

/** By stage and pool: one worker's time for each item that enters the pipeline. It follows each group down the order. */
export function workOf({ sample, servers }: Instance, stages: readonly Stage[]): Fraction[][] {
  const groups = sample?.groups ?? [{ count: 1 }];
  const items = total(groups.map(({ count }) => parseNumber(count)));
  const work = stages.map(() => servers.map(() => ZERO));
  for (const { count, droppedBy, effort } of groups) {
    let share = parseNumber(count).div(items);
    for (const [s, stage] of stages.entries()) {
      for (const { id, cost, costs, selectivity } of stage) {
        const load = share.mul(entry(effort, id) ?? ONE);
        work[s] = servers.map((pool, p) => work[s][p].add(load.mul(entry(costs, pool.id) ?? cost.div(pool.speed))));
        share = share.mul(!sample?.services.includes(id) ? selectivity : droppedBy?.includes(id) ? ZERO : ONE);
      }
    }
  }
  return work;
}

/** One over the rate of a stage. Both lists are by pool. */
export function periodOf(work: readonly Fraction[], team: readonly number[]): Fraction {
  if (team.some((count, p) => count > 0 && work[p].equals(ZERO))) return ZERO;
  return ONE.div(total(team.map((count, p) => (count > 0 ? parseNumber(count).div(work[p]) : ZERO))));
}

export function mayFuse({ target }: Instance, stage: Stage): boolean {
  return stage.length === 1 || [target, ...stage].every((one) => one?.fuse !== false);
}

/** Whether one machine holds these workers at once. */
export function holds({ has }: Pool, workers: readonly Worker[]): boolean {
  const names = new Set(["cpu", ...workers.flat().flatMap((uses) => Object.keys(uses ?? {}))]);
  const held = (worker: Worker, name: string): Fraction =>
    (name === "cpu" ? largest : total)(worker.map((uses) => amount(uses, name)));
  if ([...names].some((name) => total(workers.map((worker) => held(worker, name))).gt(amount(has, name)))) return false;
  const needs = workers.flat().map((uses) => amount(uses, "gpu"));
  const pieces = needs.flatMap((need) =>
    need.gte(ONE) ? new Array<Fraction>(Number(need)).fill(ONE) : need.n ? need : [],
  );
  return packs(pieces, new Array<Fraction>(Math.floor(Number(amount(has, "gpu")))).fill(ONE));
}

/** Tries each piece in every GPU that has room, but in only one of those that are equally full. */
function packs([piece, ...rest]: readonly Fraction[], rooms: readonly Fraction[]): boolean {
  const isFirst = (room: Fraction, at: number): boolean => rooms.findIndex((other) => other.equals(room)) === at;
  return (
    !piece ||
    rooms.some((room, at) => room.gte(piece) && isFirst(room, at) && packs(rest, rooms.with(at, room.sub(piece))))
  );
}
