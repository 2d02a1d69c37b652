/** The results name one machine, in their overview. Only a table from another machine names its own. */
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { saveBlock } from "./write.js";

const MEMORY = `${Math.round(totalmem() / 2 ** 30)} GiB`;
const MACHINE = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${MEMORY}, ${type()}, Node ${process.version}`;

/** Names this machine in the overview. It is for a run that rewrites every table. */
export function stateMachine(folder: string): void {
  saveBlock(folder, "machine", `The machine: ${MACHINE}.\n`);
}

/** Says which command a table is from, and which machine if the overview names another. */
export function sourceOf(folder: string, command: string): string {
  const isStated = readFileSync(join(folder, "index.md"), "utf8").includes(MACHINE);
  return `From \`${command}\`${isStated ? "" : `, on ${MACHINE}`}.`;
}
