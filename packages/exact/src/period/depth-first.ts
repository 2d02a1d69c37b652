/**
 * Decides whether a schedule meets a target, by depth-first search on an explicit stack.
 *
 * The linear relaxation is strong but costs as much as hundreds of nodes. So a node gets its own only after the search
 * below it has cost as much as the relaxation will. The search then starts again from that node, with the new prices.
 */
import type { Meter, Steps } from "@filterplan/model";
import { FailedStates } from "./failed-states.js";
import type { PartialChain } from "./partial-chain.js";
import type { Prices } from "./prices.js";
import { MAX_RELAXED_SIZE, relax, relaxationWork, T } from "./relaxation.js";
import { listMoves, Moves, serversSuffice } from "./rules.js";

/** With "found", the chain holds the schedule. "none" is a proof. */
export type Verdict = "found" | "none" | "undecided";

/** How many of a node's moves are kept on the stack. The others are listed again when their turn comes. */
const KEPT = 12;
/** The work between two looks at the meter. */
const QUANTUM = 500;

export class DepthFirst {
  private readonly failed: FailedStates;
  private readonly moves: Moves;
  /** The moves of the current node from best to worst, and their scores. */
  private readonly ranked: Int32Array;
  private readonly scores: Float64Array;
  /** For the node at each depth: its next moves as (job, server), how many it has, and how many were tried. */
  private readonly kept: Int32Array;
  private readonly moveCount: Int32Array;
  private readonly tried: Int32Array;
  /** For the node at each depth: the work done when it was entered, or infinity once it has been relaxed. */
  private readonly enteredAt: Float64Array;
  private readonly prices: (Prices | undefined)[] = [];
  private work = 0;

  constructor(
    private readonly chain: PartialChain,
    private readonly byLastNeed: readonly number[],
  ) {
    const { length } = chain.sequencing;
    this.failed = new FailedStates(chain);
    this.moves = new Moves(length);
    this.ranked = new Int32Array(length);
    this.scores = new Float64Array(length);
    this.kept = new Int32Array(2 * KEPT * length);
    this.moveCount = new Int32Array(length);
    this.tried = new Int32Array(length);
    this.enteredAt = new Float64Array(length);
  }

  /** Gives up after about `budget` units of work. What it learnt serves later calls with a target no higher. */
  *decide(budget: number, meter: Meter, prices?: Prices): Steps<Verdict> {
    const { chain } = this;
    while (chain.depth > 0) chain.pop();
    if (chain.left === 0) return "found";
    this.work = 0;
    this.enter(prices);
    if (prices !== undefined) this.enteredAt[0] = Number.POSITIVE_INFINITY;
    let reported = 0;
    let relaxing = 0;
    for (;;) {
      const verdict = this.advance(this.work + QUANTUM);
      if (meter.spend(this.work - reported)) yield;
      reported = this.work;
      if (verdict !== "undecided" || this.work + relaxing > budget) return verdict;
      const depth = this.depthToRelax();
      if (depth < 0) continue;
      while (chain.depth > depth) chain.pop();
      relaxing += relaxationWork(chain.left);
      this.enter((yield* relax(chain, meter)) ?? this.prices[depth]);
      if (this.moveCount[depth] === 0) T.cut++;
      this.enteredAt[depth] = Number.POSITIVE_INFINITY;
      this.work += T.carry * relaxationWork(chain.left);
      reported += T.carry * relaxationWork(chain.left);
      relaxing -= T.carry * relaxationWork(chain.left);
    }
  }

  private advance(until: number): Verdict {
    const { chain, kept, tried, moveCount } = this;
    while (this.work < until) {
      const { depth } = chain;
      if (tried[depth] === moveCount[depth]) {
        if (depth === 0) return "none";
        if (moveCount[depth] > 0 || this.enteredAt[depth] === Number.POSITIVE_INFINITY) this.failed.add();
        chain.pop();
        continue;
      }
      const slot = tried[depth] % KEPT;
      if (slot === 0 && tried[depth] > 0) this.branch();
      tried[depth]++;
      const at = 2 * (KEPT * depth + slot);
      chain.push(kept[at], kept[at + 1]);
      if (chain.left === 0) return "found";
      this.work += 10;
      if (this.failed.covers()) chain.pop();
      else this.enter(this.prices[depth]);
    }
    return "undecided";
  }

  private enter(prices: Prices | undefined): void {
    const { depth } = this.chain;
    T.nodes++;
    this.prices[depth] = prices;
    this.enteredAt[depth] = this.work;
    this.tried[depth] = 0;
    this.moveCount[depth] = this.branch();
  }

  /** Puts the next moves of the current node on the stack, and returns how many it has in all. */
  private branch(): number {
    const { chain, moves, ranked, scores } = this;
    const { depth, left } = chain;
    listMoves(chain, moves);
    const branches = moves.count > 1;
    this.work += moves.count === 1 && moves.job[0] === chain.jobs.first ? 1 : left;
    if (branches && !serversSuffice(chain, this.byLastNeed)) return 0;
    if (!branches) this.enteredAt[depth] = Number.MAX_VALUE;
    const prices = branches ? this.prices[depth] : undefined;
    const surplus = prices?.surplus() ?? 0;
    if (prices !== undefined) this.work += 10 + (left * left) / 3;
    if (surplus < 0) return 0;
    const from = this.tried[depth];
    let count = 0;
    for (let move = 0; move < moves.count; move++) {
      const job = moves.job[move];
      const score = prices === undefined ? this.score(job, moves.server[move]) : prices.loss(job, moves.server[move]);
      if (prices !== undefined && score > surplus) continue;
      let place = Math.min(count++, from + KEPT);
      for (; place > 0 && scores[place - 1] > score; place--) {
        scores[place] = scores[place - 1];
        ranked[place] = ranked[place - 1];
      }
      scores[place] = score;
      ranked[place] = move;
    }
    for (let slot = 0; slot < KEPT && from + slot < count; slot++) {
      this.kept[2 * (KEPT * depth + slot)] = moves.job[ranked[from + slot]];
      this.kept[2 * (KEPT * depth + slot) + 1] = moves.server[ranked[from + slot]];
    }
    return count;
  }

  private score(job: number, server: number): number {
    const { duration, need, speed } = this.chain.sequencing;
    return -duration[job] + T.order * (speed[server] - need[job]) + (T.o2 ?? 0) * speed[server];
  }

  /** The depth of the first node on the stack that has earned a relaxation, or −1. */
  private depthToRelax(): number {
    const { length, speed } = this.chain.sequencing;
    if (speed.length > MAX_RELAXED_SIZE) return -1;
    for (let depth = 0; depth < this.chain.depth; depth++) {
      if (this.work - this.enteredAt[depth] > T.ski * relaxationWork(length - depth)) return depth;
    }
    return -1;
  }
}
