/**
 * A sample in which filters go together, from a factor model. An item has a length and a few other traits. Each filter
 * scores items by one trait, plus noise, and keeps the best. Its time for an item grows with the item's length.
 */
import type { Random, Sample } from "@filterplan/model";

const TRAITS = 3;

/** A filter, and the share of the items that it keeps, in hundredths. */
export interface Filter {
  readonly id: string;
  readonly percent: number;
}

export function drawSample(filters: readonly Filter[], size: number, random: Random): Sample<number> {
  const items = Array.from({ length: size }, () => {
    const traits = Array.from({ length: TRAITS }, () => random.float());
    // The first trait sets the length, which has a mean of 1 and a long tail.
    return { traits, length: 0.2 + 3.2 * traits[0] * traits[0] * traits[0], droppedBy: [] as string[] };
  });
  for (const { id, percent } of filters) {
    const [trait, noise] = [random.integer(0, TRAITS - 1), 0.1 + 0.9 * random.float()];
    const scored = items.map((item) => ({ item, score: item.traits[trait] + noise * random.float() }));
    scored.sort((a, b) => b.score - a.score);
    for (const { item } of scored.slice(Math.ceil((size * percent) / 100))) item.droppedBy.push(id);
  }
  const groups = new Map<string, { count: number; length: number; droppedBy: string[] }>();
  for (const { length, droppedBy } of items) {
    const group = groups.get(droppedBy.join()) ?? { count: 0, length: 0, droppedBy };
    groups.set(droppedBy.join(), { droppedBy, count: group.count + 1, length: group.length + length });
  }
  const shareByLength = filters.map(() => random.float());
  const effortAt = (length: number): Record<string, number> =>
    Object.fromEntries(
      filters.map(({ id }, at) => [id, Math.round(100 + 100 * shareByLength[at] * (length - 1)) / 100]),
    );
  return {
    services: filters.map(({ id }) => id),
    groups: [...groups.values()]
      .sort((a, b) => b.count - a.count)
      .map(({ count, length, droppedBy }) => ({ count, droppedBy, effort: effortAt(length / count) })),
  };
}
