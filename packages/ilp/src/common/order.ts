import { nameOf, type ProgramBuilder, sumOf, type Term } from "../program/program.js";
import type { Ancestry } from "./ancestry.js";

/** `order[i].get(k)` is the binary s(k,i): service k is an ancestor of service i. It is absent where k cannot be one. */
export type Order = readonly ReadonlyMap<number, number>[];

/** Adds the binaries s(k,i), and the rows that make them a strict partial order with the required precedences. */
export function requireOrder(builder: ProgramBuilder, { required, allowed }: Ancestry): Order {
  const s = allowed.map((candidates, i) => new Map(candidates.map((k) => [k, builder.binary(nameOf("s", k, i))])));
  for (const [i, row] of s.entries()) {
    for (const k of required[i]) builder.require(nameOf("after", k, i), [[1, row.get(k) as number]], "=", 1);
    for (const [k, second] of row) {
      for (const [j, first] of s[k]) {
        // With j = i there is no s(j,i), and the row forbids a cycle. Once for each pair is enough.
        if (j === i && k > i) continue;
        const across = row.get(j);
        const implied: Term[] = across === undefined ? [] : [[-1, across]];
        builder.require(nameOf("order", j, k, i), [...sumOf([first, second]), ...implied], "<=", 1);
      }
    }
  }
  return s;
}
