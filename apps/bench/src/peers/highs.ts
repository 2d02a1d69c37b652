import { loadHighs } from "@filterplan/ilp";

/**
 * Does some work, and says whether it gave HiGHS a model. An integer program does not call HiGHS where its starting
 * plan meets a simple bound, and HiGHS must get no credit for that proof.
 */
export async function watchingHighs<T extends object>(work: () => Promise<T>): Promise<T & { wasSpared: boolean }> {
  const highs = await loadHighs();
  const { withModel } = highs;
  let wasSpared = true;
  highs.withModel = (...args: unknown[]) => {
    wasSpared = false;
    return Reflect.apply(withModel, highs, args);
  };
  try {
    return { ...(await work()), wasSpared };
  } finally {
    highs.withModel = withModel;
  }
}
