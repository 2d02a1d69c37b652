/** What the page is told of a result or a front. The whole document goes along packed, for download. */
import type { Baseline, Figure, Front, FrontPoint, Plan, Result, StoppedBy } from "@filterplan/model";
import { type Packed, pack, type TradeOff } from "./values.js";

export interface PlanAnswer extends Pick<Result, "status" | "stoppedBy" | "algorithm" | "lowerBound" | "gap"> {
  readonly task: "plan";
  readonly value?: Figure;
  readonly plan?: Packed<Plan>;
  readonly baseline?: Baseline;
  readonly reason?: string;
  readonly document: Packed<Result>;
}

export interface FrontAnswer {
  readonly task: "front";
  readonly complete: boolean;
  readonly stoppedBy: StoppedBy;
  readonly points: readonly TradeOff[];
  readonly reason?: string;
  readonly document: Packed<Front>;
}

export type Answer = PlanAnswer | FrontAnswer;

export function planAnswer(result: Result): PlanAnswer {
  const { status, stoppedBy, algorithm, lowerBound, gap, goal } = result;
  const found = result.plan
    ? { value: result[goal.minimize], plan: pack(result.plan), baseline: result.baseline }
    : { reason: result.reason };
  return { task: "plan", status, stoppedBy, algorithm, lowerBound, gap, ...found, document: pack(result) };
}

export function frontAnswer(front: Front): FrontAnswer {
  const { complete, stoppedBy, points, reason } = front;
  return { task: "front", complete, stoppedBy, points: points.map(tradeOffOf), reason, document: pack(front) };
}

export function tradeOffOf({ period, latency, plan }: FrontPoint): TradeOff {
  return { period, latency, plan: pack(plan) };
}
