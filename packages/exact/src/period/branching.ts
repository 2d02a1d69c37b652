/** Decides whether a schedule meets a target, by depth-first search on an explicit stack. */
import type { Meter, Steps } from "@filterplan/model";
import type { LagrangianBound } from "./bounds/lagrangian.js";
import { serversSuffice } from "./bounds/simple.js";
import { listMoves, Moves } from "./dominance.js";
import { Nogoods } from "./nogoods.js";
import type { PartialChain } from "./state/partial-chain.js";

/** With "found", the chain holds the schedule. "none" is a proof. */
export type Answer = "found" | "none" | "undecided";

/** How many of a node's moves are kept on the stack. The others are listed again when their turn comes. */
const KEEP = 8;
/** The work between two looks at the meter. */
const QUANTUM = 1000;

export class Branching {
  private readonly nogoods: Nogoods;
  private readonly moves: Moves;
  /** The moves of the current node from best to worst, and their scores. */
  private readonly ranked: number[] = [];
  private readonly scores: number[] = [];
  /** For the node at each depth: its next moves as (job, server), how many it has, and how many were tried. */
  private readonly kept: Int32Array;
  private readonly moveCount: Int32Array;
  private readonly tried: Int32Array;
  private lagrangian: LagrangianBound | undefined;
  private work = 0;

  /** `byLastNeed` is as for {@link serversSuffice}. */
  constructor(
    private readonly chain: PartialChain,
    private readonly byLastNeed: readonly number[],
    private readonly keep: number = KEEP,
  ) {
    const { length } = chain.sequencing;
    this.nogoods = new Nogoods(chain);
    this.moves = new Moves(length);
    this.kept = new Int32Array(2 * this.keep * length);
    this.moveCount = new Int32Array(length);
    this.tried = new Int32Array(length);
  }

  /**
   * Searches from the empty chain, for the target that it was started with, and gives up after about `budget` units of
   * work. What it learns serves later calls with a target no higher.
   */
  *decide(budget: number, meter: Meter, lagrangian?: LagrangianBound): Steps<Answer> {
    const { chain } = this;
    while (chain.depth > 0) chain.pop();
    if (chain.left === 0) return "found";
    this.lagrangian = lagrangian;
    this.enter();
    for (let spent = 0; ; ) {
      const answer = this.advance();
      const work = this.work + this.nogoods.takeWork();
      this.work = 0;
      spent += work;
      if (meter.spend(work)) yield;
      if (answer !== "undecided" || spent > budget) return answer;
    }
  }

  private advance(): Answer {
    const { chain, kept, tried, moveCount } = this;
    while (this.work < QUANTUM) {
      const { depth } = chain;
      this.work += 5;
      if (tried[depth] === moveCount[depth]) {
        if (depth === 0) return "none";
        if (moveCount[depth] > 0) this.nogoods.add();
        chain.pop();
        continue;
      }
      const slot = tried[depth] % this.keep;
      if (slot === 0 && tried[depth] > 0) this.branch();
      tried[depth]++;
      const at = 2 * (this.keep * depth + slot);
      chain.push(kept[at], kept[at + 1]);
      if (chain.left === 0) return "found";
      if (this.nogoods.covers()) chain.pop();
      else this.enter();
    }
    return "undecided";
  }

  private enter(): void {
    this.tried[this.chain.depth] = 0;
    this.moveCount[this.chain.depth] = this.branch();
  }

  /** Puts the next moves of the current node on the stack, and returns how many it has in all. */
  private branch(): number {
    const { chain, moves, ranked, kept } = this;
    listMoves(chain, moves);
    if (moves.count !== 1 || moves.job[0] !== chain.jobs.first) this.work += chain.left;
    ranked[0] = 0;
    const count = moves.count > 1 ? this.rankMoves() : moves.count;
    const from = this.tried[chain.depth];
    for (let slot = 0; slot < this.keep && from + slot < count; slot++) {
      kept[2 * (this.keep * chain.depth + slot)] = moves.job[ranked[from + slot]];
      kept[2 * (this.keep * chain.depth + slot) + 1] = moves.server[ranked[from + slot]];
    }
    return count;
  }

  /**
   * Counts the moves that the bounds allow, and sorts as many as are needed now: by reduced cost or, without the
   * Lagrangian bound, longest job first.
   */
  private rankMoves(): number {
    const { chain, moves, ranked, scores, lagrangian } = this;
    if (!serversSuffice(chain, this.byLastNeed)) return 0;
    const slack = lagrangian?.slack() ?? 0;
    this.work += lagrangian?.work ?? 0;
    if (slack < 0) return 0;
    const needed = this.tried[chain.depth] + this.keep;
    let count = 0;
    for (let move = 0; move < moves.count; move++) {
      const job = moves.job[move];
      const score =
        lagrangian === undefined ? -chain.sequencing.duration[job] : lagrangian.reducedCost(job, moves.server[move]);
      if (score > slack) continue;
      let place = Math.min(count++, needed);
      for (; place > 0 && scores[place - 1] > score; place--) {
        scores[place] = scores[place - 1];
        ranked[place] = ranked[place - 1];
      }
      scores[place] = score;
      ranked[place] = move;
    }
    return count;
  }
}
