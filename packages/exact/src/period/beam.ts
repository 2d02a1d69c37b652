/**
 * Beam search for a schedule that meets a target: at each length, only the partial chains with the largest surplus go
 * on. It is a heuristic, and takes O(width · n³) time.
 */
import type { Meter, Steps } from "@filterplan/model";
import { FailedStates } from "./failed-states.js";
import type { PartialChain } from "./partial-chain.js";
import type { Prices } from "./prices.js";
import { listMoves, Moves, serversSuffice } from "./rules.js";

export interface BeamOptions {
  readonly width: number;
  /** What it costs to start a job later than its server requires. It tells chains apart where the tariff is flat. */
  readonly thrift: number;
}

/** A partial chain, as its last move and the chain before it. */
interface Link {
  readonly parent: Link | undefined;
  readonly job: number;
  readonly server: number;
  /** The total time by which its jobs start later than their servers require. */
  readonly delay: number;
  readonly score: number;
}

/** Starts from the empty chain. Returns true if it found a schedule, which the chain then holds. */
export function* beamSearch(
  chain: PartialChain,
  byLastNeed: readonly number[],
  prices: Prices,
  { width, thrift }: BeamOptions,
  meter: Meter,
): Steps<boolean> {
  const { length, need, speed } = chain.sequencing;
  const moves = new Moves(length);
  const loaded = new Array<Link>(length);
  let layer: (Link | undefined)[] = [undefined];
  for (let depth = 0; depth < length; depth++) {
    const seen = new FailedStates(chain);
    const next: Link[] = [];
    for (let index = 0, taken = 0; index < layer.length && taken < width; index++) {
      const parent = layer[index];
      load(chain, loaded, parent, depth);
      if (meter.spend(30 + 2 * length + seen.takeWork())) yield;
      if (seen.covers() || !serversSuffice(chain, byLastNeed)) continue;
      seen.add();
      const surplus = prices.surplus();
      if (meter.spend(prices.work)) yield;
      if (surplus < 0) continue;
      taken++;
      listMoves(chain, moves);
      for (let move = 0; move < moves.count; move++) {
        const job = moves.job[move];
        const server = moves.server[move];
        const rest = surplus - prices.loss(job, server);
        const delay = (parent?.delay ?? 0) + chain.level + speed[server] - need[job];
        if (rest >= 0) next.push({ parent, job, server, delay, score: rest - thrift * delay });
      }
    }
    if (next.length === 0) return false;
    layer = next.sort((a, b) => b.score - a.score);
    if (meter.spend(200 + 30 * next.length)) yield;
  }
  load(chain, loaded, layer[0], length);
  return true;
}

/** Makes the chain the one of `depth` moves that ends in `last`. `loaded` holds the links of the chain as it stands. */
function load(chain: PartialChain, loaded: Link[], last: Link | undefined, depth: number): void {
  let shared = depth;
  for (let link = last; link !== undefined && loaded[shared - 1] !== link; link = link.parent) loaded[--shared] = link;
  while (chain.depth > shared) chain.pop();
  for (let place = shared; place < depth; place++) chain.push(loaded[place].job, loaded[place].server);
}
