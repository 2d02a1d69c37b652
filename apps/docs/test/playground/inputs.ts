import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { createRandom } from "@filterplan/model";

export function example(name: string): string {
  return readFileSync(join(import.meta.dirname, "../../../../examples", name), "utf8");
}

/** The fragment of a link that holds this text. */
export function linkTo(text: string, fields = ""): string {
  return `#${fields}instance=${deflateSync(text).toString("base64url")}`;
}

/** Weak filters on servers of different speeds, which are hard to prove. */
export function weakFilters(size: number, goal = {}) {
  const random = createRandom(size);
  const list = <T>(make: (number: number) => T) => Array.from({ length: size }, (_, i) => make(i + 1));
  return {
    services: list((n) => ({ id: `C${n}`, cost: random.integer(1, 100), selectivity: `${random.integer(90, 100)}%` })),
    servers: list((n) => ({ id: `S${n}`, speed: random.integer(1, 100) })),
    goal,
  };
}
