/**
 * Beam search for a schedule that meets a target: at each length, only the partial chains with the largest surplus go
 * on. It is a heuristic, and takes O(width · n³) time.
 */
import type { Meter, Steps } from "@filterplan/model";
import { FailedStates } from "./failed-states.js";
import type { PartialChain } from "./partial-chain.js";
import type { Prices } from "./prices.js";
import { T } from "./relaxation.js";
import { listMoves, Moves, serversSuffice } from "./rules.js";

interface Link {
  readonly parent: Link | undefined;
  readonly job: number;
  readonly server: number;
  readonly surplus: number;
}

function load(chain: PartialChain, path: (Link | undefined)[], link: Link, length: number): void {
  let shared = length;
  for (let step: Link | undefined = link; step !== undefined && path[shared - 1] !== step; step = step.parent) {
    path[--shared] = step;
  }
  while (chain.depth > shared) chain.pop();
  for (let depth = shared; depth < length; depth++) chain.push((path[depth] as Link).job, (path[depth] as Link).server);
}

export function* beamSearch(
  chain: PartialChain,
  byLastNeed: readonly number[],
  prices: Prices,
  width: number,
  meter: Meter,
): Steps<boolean> {
  const { length } = chain.sequencing;
  const moves = new Moves(length);
  const path: (Link | undefined)[] = new Array(length).fill(undefined);
  let layer: (Link | undefined)[] = [undefined];
  for (let depth = 0; depth < length; depth++) {
    const seen = new FailedStates(chain);
    const next: Link[] = [];
    let taken = 0;
    for (const parent of layer) {
      if (parent !== undefined) load(chain, path, parent, depth);
      if (meter.spend(20 + depth)) yield;
      if (seen.covers() || !serversSuffice(chain, byLastNeed)) continue;
      seen.add();
      const surplus = prices.surplus();
      if (meter.spend(chain.left ** 2 / 3)) yield;
      if (surplus < 0) continue;
      listMoves(chain, moves);
      for (let move = 0; move < moves.count; move++) {
        const job = moves.job[move];
        const server = moves.server[move];
        const rest = surplus - prices.loss(job, server);
        if (rest >= 0) next.push({ parent, job, server, surplus: rest });
      }
      if (++taken === width) break;
    }
    T.died = depth;
    if (next.length === 0) return false;
    layer = next.sort((a, b) => b.surplus - a.surplus);
  }
  load(chain, path, layer[0] as Link, length);
  return true;
}
