/**
 * A relaxation for instances whose difficulty lies at the end of the chain, where the slow servers run. A search from
 * the front would meet that same dead end under every arrangement of the fast servers.
 */
import type { Meter, Steps } from "@filterplan/model";
import { DepthFirst } from "./depth-first.js";
import { PartialChain } from "./partial-chain.js";
import type { Sequencing } from "./sequencing.js";

/**
 * Whether the target is out of reach even if all but the few slowest servers are as fast as the fastest. It tries more
 * and more slow servers until the budget runs out.
 *
 * Safe: a faster server never makes a schedule miss its target.
 */
export function* slowServersRefute(
  sequencing: Sequencing,
  byLastNeed: readonly number[],
  target: number,
  budget: number,
  meter: Meter,
): Steps<boolean> {
  const { speed } = sequencing;
  let left = budget;
  const counted: Meter = {
    spend(work) {
      left -= work;
      return meter.spend(work);
    },
  };
  for (let slow = 2; slow < 0.75 * speed.length && left > 0; slow = Math.ceil(1.3 * slow)) {
    const chain = new PartialChain({ ...sequencing, speed: speed.slice().fill(speed[speed.length - 1], slow) });
    if (counted.spend(500 + 10 * speed.length)) yield;
    if (!chain.start(target)) return true;
    if ((yield* new DepthFirst(chain, byLastNeed).decide(left, counted)) === "none") return true;
  }
  return false;
}
