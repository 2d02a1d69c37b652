import { type OutputFormat, outputFormats, readInstance, readPlan, writeCheck } from "@filterplan/formats";
import { checkPlan, type Instance, type Plan } from "@filterplan/model";
import { EXIT, raiseExit } from "../exit.js";
import { formatFor, type OutputFlags, type ReadFlags } from "../flags.js";
import { fileOptions, instanceOptions, nameOf, sourceOf } from "../io/input.js";
import { warn } from "../io/messages.js";
import { withOutput } from "../io/output.js";

export async function runCheck(
  file: string,
  planFile: string,
  flags: ReadFlags & OutputFlags<OutputFormat<"result">>,
): Promise<void> {
  const format = formatFor(flags, outputFormats.result);
  await withOutput(flags.output, [file, planFile, flags.servers], async (output) => {
    const saved = await readPlan(sourceOf(planFile), fileOptions(planFile, flags));
    const options = await instanceOptions(file, flags);
    // Flags override a saved result, and that overrides the instance.
    const setting = { goal: { ...saved.goal, ...options.goal }, servers: options.servers ?? saved.servers };
    const instance = await readInstance(sourceOf(file), { ...options, ...setting });
    const check = checkPlan(instance, saved.plan);
    raiseExit(check.valid ? EXIT.plan : EXIT.noPlan);
    if (check.valid || format === "text" || format === "json") {
      await output.write(await writeCheck(instance, check, format, { pretty: output.pretty }));
    } else warn(check.faults.map((fault) => `the plan is not valid: ${fault}`).join("\n"));
    if (!check.valid && setting.servers === undefined && namesOtherServers(saved.plan, instance)) {
      warn(`${nameOf(planFile)} does not say what its servers are; give them with --servers`);
    }
  });
}

/** Whether a plan uses none of an instance's servers, and so was made for others. */
function namesOtherServers({ stages }: Plan, { servers }: Instance): boolean {
  const known = new Set(servers.map(({ id }) => id));
  const used = stages.flatMap((stage) => stage.servers);
  return used.length > 0 && !used.some(({ id }) => known.has(id));
}
