import type { Scored } from "./evaluator.js";

/** How fast a multiplier follows its constraint, and the most of a violation that it heeds in one move. */
const RATE = 0.002;
const MOST_HEEDED = 0.05;
/** The multipliers aim this far inside the constraints, so that a walk is often feasible. */
const ROOM = 0.001;

/**
 * An augmented Lagrangian. Near a constraint it is smooth, so a move that frees speed is rewarded even where nothing is
 * overloaded, and a later move can spend that speed elsewhere.
 */
export class Penalty {
  /** By constraint: its multiplier over twice the stiffness. */
  private readonly shifts: number[] = [];

  constructor(private readonly stiffness: number) {}

  energy({ value, violations }: Scored): number {
    let sum = 0;
    for (let k = 0; k < violations.length; k++) sum += Math.max(0, violations[k] + (this.shifts[k] ?? 0)) ** 2;
    return value + this.stiffness * sum;
  }

  /** Raises the multipliers of the broken constraints, and lowers the others. */
  adapt({ violations }: Scored): void {
    violations.forEach((violation, k) => {
      const shift = (this.shifts[k] ?? 0) + RATE * Math.min(MOST_HEEDED, violation + ROOM);
      this.shifts[k] = Math.max(0, Math.min(1, shift));
    });
  }
}
