import { compile, Driver, headingOf, logOfFigure } from "@filterplan/model";
import { solve } from "@filterplan/planner";
import { instanceOf } from "../../sheet/to-instance.js";
import { type Answer, frontAnswer, planAnswer } from "./answer.js";
import { salvageSizing } from "./size.js";
import { type Question, type Update, unpack } from "./values.js";

/** The answer of a search whose worker had to be ended, from the last that it reported. */
export async function salvage({ question, last }: { question: Question; last: Update }): Promise<Answer> {
  const instance = instanceOf(question.sheet);
  if (question.task === "size") return salvageSizing(instance, last);
  const problem = compile(instance);
  if (question.task === "front") {
    const points = (last.points ?? []).map((point) => ({ ...point, plan: unpack(point.plan) }));
    const reason = points.length === 0 ? "the search was cancelled before it found a plan" : undefined;
    return frontAnswer({ ...headingOf(problem), complete: false, stoppedBy: "cancelled", points, reason });
  }
  const algorithm = last.algorithm ?? question.settings.algorithm;
  // Cancelled from the outset, the planner only tidies the plan, prices it and sets it against the written order.
  const priced = last.plan && (await solve(instance, { start: unpack(last.plan), signal: AbortSignal.abort() }));
  const driver = new Driver(problem, { start: priced?.plan });
  driver.search(algorithm).raiseBound(logOfFigure(last.lowerBound ?? 0));
  const result = driver.result("cancelled", algorithm);
  return planAnswer(
    result.plan && priced?.plan
      ? { ...result, baseline: priced.baseline, onSample: priced.onSample, ignored: priced.ignored }
      : result,
  );
}
