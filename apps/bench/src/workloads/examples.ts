import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readInstance } from "@filterplan/formats";
import type { Instance } from "@filterplan/model";
import { paths } from "../paths.js";

/** A file of `examples`. A trace keeps its written order unless its steps are `free`. */
export function example(file: string, free?: "all"): Promise<Instance> {
  return readInstance(readFileSync(join(paths.examples, file), "utf8"), { free });
}
