import type { PriceCurve } from "@filterplan/model";
import { priceCurve } from "@filterplan/sizing";
import { instanceOf } from "../../sheet/to-instance.js";
import { type Context, type Packed, pack, type Question } from "./values.js";

export interface CurveAnswer extends Pick<PriceCurve, "stoppedBy"> {
  readonly points: readonly Omit<PriceCurve["points"][number], "plan">[];
  readonly document: Packed<PriceCurve>;
}

/** The curve over all the machines, whatever the budget, so that it shows what more would buy. */
export async function findCurve({ sheet, settings }: Question, { signal }: Context): Promise<CurveAnswer> {
  const instance = instanceOf({ ...sheet, target: { ...sheet.target, throughput: "", budget: "" } });
  const curve = await priceCurve(instance, { timeLimit: settings.timeLimit, gap: settings.gap, signal });
  const points = curve.points.map(({ plan: _plan, ...point }) => point);
  return { stoppedBy: curve.stoppedBy, points, document: pack(curve) };
}
