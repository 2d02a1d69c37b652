/** Finds the import cycles in a tree of files: between files, and between folders that lie side by side. */
import { dirname, sep } from "node:path";

/** One file's import of another, both as paths from the same root. */
export interface Import {
  readonly from: string;
  readonly to: string;
}

/** Some shortest cycles, each as an import for every step. There are none only if the imports have no cycle at all. */
export function findCycles(imports: readonly Import[]): Import[][] {
  return [...cyclesAmong(imports, ({ from, to }) => [from, to]), ...cyclesAmong(imports, siblingFolders)];
}

/** The two folders, side by side, that an import leads from and to; none if one end lies beside the other's folder. */
function siblingFolders({ from, to }: Import): string[] {
  const ends = [from, to].map((file) => dirname(file).split(sep));
  const parting = ends[0].findIndex((name, depth) => name !== ends[1][depth]);
  return parting < 0 || parting >= ends[1].length ? [] : ends.map((names) => names.slice(0, parting + 1).join(sep));
}

function cyclesAmong(imports: readonly Import[], endsOf: (found: Import) => string[]): Import[][] {
  const arrows = new Map<string, Map<string, Import>>();
  for (const found of imports) {
    const [from, to] = endsOf(found);
    if (from) arrows.set(from, (arrows.get(from) ?? new Map<string, Import>()).set(to, found));
  }
  const reported = new Set<string>();
  return [...arrows.keys()].flatMap((start) => {
    const cycle = reported.has(start) ? undefined : shortestCycleThrough(start, arrows);
    for (const step of cycle ?? []) reported.add(endsOf(step)[0]);
    return cycle ? [cycle] : [];
  });
}

/** Breadth first: a map's iteration takes in what is added on the way. */
function shortestCycleThrough(start: string, arrows: Map<string, Map<string, Import>>): Import[] | undefined {
  const paths = new Map<string, Import[]>([[start, []]]);
  for (const [entry, path] of paths)
    for (const [next, step] of arrows.get(entry) ?? []) {
      if (next === start) return [...path, step];
      if (!paths.has(next)) paths.set(next, [...path, step]);
    }
  return undefined;
}
