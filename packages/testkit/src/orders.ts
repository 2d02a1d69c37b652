/** The members of a set that is held as a bit mask. */
export function members(mask: number): number[] {
  return [...Array(32 - Math.clz32(mask)).keys()].filter((i) => (mask >> i) & 1);
}

const known: number[][][] = [[[]]];

/** Every strict partial order on `size` items, each as the set of ancestors of every item. */
export function partialOrders(size: number): number[][] {
  known[size] ??= partialOrders(size - 1).flatMap(extensions);
  return known[size];
}

/** Every way to add one more item, below one set and above another, that leaves the order transitive. */
function extensions(order: readonly number[]): number[][] {
  const added = 1 << order.length;
  const sets = [...Array(added).keys()];
  const aboves = sets.filter((above) => members(above).every((i) => (order[i] & ~above) === 0));
  const belows = sets.filter((below) => order.every((ancestors, i) => (ancestors & below) === 0 || (below >> i) & 1));
  return aboves.flatMap((above) =>
    belows
      .filter((below) => members(below).every((i) => (above & ~order[i]) === 0))
      .map((below) => [...order.map((ancestors, i) => ((below >> i) & 1 ? ancestors | added : ancestors)), above]),
  );
}
