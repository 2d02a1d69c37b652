import { readInstance } from "@filterplan/formats";
import { exportProgram, ilpLatencyCompact, ilpPeriod, type ProgramFormat } from "@filterplan/ilp";
import { formatFor, type OutputFlags, type ReadFlags } from "../flags.js";
import { instanceOptions, sourceOf } from "../io/input.js";
import { withOutput } from "../io/output.js";

export async function runExport(
  file: string,
  flags: ReadFlags & OutputFlags<ProgramFormat> & { readonly algorithm?: string },
): Promise<void> {
  await withOutput(flags.output, [file, flags.servers], async ({ write }) => {
    const instance = await readInstance(sourceOf(file), await instanceOptions(file, flags));
    const name = flags.algorithm ?? (instance.goal.minimize === "period" ? ilpPeriod : ilpLatencyCompact).name;
    await write(exportProgram(instance, name, formatFor(flags, ["lp", "mps"])));
  });
}
