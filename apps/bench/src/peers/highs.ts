import { loadHighs } from "@filterplan/ilp";
import type { Answer } from "./answer.js";

/**
 * Runs an integer program, and says whether it was proven without HiGHS. That happens where its starting plan meets a
 * simple bound, and HiGHS must get no credit for it.
 */
export async function watchingHighs(run: () => Promise<Answer>): Promise<Answer> {
  const highs = await loadHighs();
  const { withModel } = highs;
  let wasCalled = false;
  highs.withModel = (...args: unknown[]) => {
    wasCalled = true;
    return Reflect.apply(withModel, highs, args);
  };
  try {
    const answer = await run();
    return { ...answer, wasSpared: !wasCalled && answer.status === "optimal" };
  } finally {
    highs.withModel = withModel;
  }
}
