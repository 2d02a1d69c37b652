import {
  describeSizing,
  type OutputFormat,
  outputFormats,
  readAnyPlan,
  showPercent,
  writeBatchError,
  writeSizing,
} from "@filterplan/formats";
import { InputError, type Instance, quote, type SizingPlan } from "@filterplan/model";
import { type SizeOptions, size } from "@filterplan/sizing";
import { nothingToDraw, runBatch } from "../batch.js";
import { EXIT } from "../exit.js";
import { formatFor, type LimitFlags, type OutputFlags, type ReadFlags, type TargetFlags } from "../flags.js";
import { fileOptions, nameOf, sourceOf } from "../io/input.js";
import { warnOnce } from "../io/messages.js";
import { withProgress } from "../io/progress.js";
import { targetOf, withTarget } from "../target.js";
import { withTimeLeft } from "../time-left.js";

export interface SizeFlags extends ReadFlags, TargetFlags, LimitFlags, OutputFlags<OutputFormat<"result">> {
  readonly gap?: number;
  readonly start?: string;
}

export async function runSize(file: string, flags: SizeFlags): Promise<void> {
  const format = formatFor(flags, outputFormats.result);
  const isTextual = format === "text" || format === "json" || format === "csv";
  const { workLimit, gap, seed } = flags;
  const start = flags.start === undefined ? undefined : await readStart(flags.start, flags);
  await runBatch(file, flags, {
    format,
    target: targetOf(flags),
    otherInputs: [flags.start],
    async answer(instance, signal, options) {
      const result = await withProgress((show) => {
        const onProgress: SizeOptions["onProgress"] =
          show && (({ seconds, gap }) => show(seconds, gap === undefined ? "no plan yet" : `gap ${showPercent(gap)}`));
        return withTimeLeft(flags, (timeLimit) =>
          size(withTarget(instance, flags), { timeLimit, workLimit, gap, seed, start, signal, onProgress }),
        );
      });
      if (result.plan) warnOfFreeOrder(instance, result.plan, flags);
      if (!result.plan && !isTextual) return nothingToDraw(describeSizing(result).verdict.join(" "));
      return { status: result.plan ? EXIT.plan : EXIT.noPlan, text: await writeSizing(result, format, options) };
    },
    writeError: (line, reason, options) =>
      isTextual ? writeBatchError({ line, reason }, format, { ...options, kind: "sizing" }) : undefined,
  });
}

/** Only `after` keeps steps in their order. One that drops nothing, such as a decoder, is likely there for the next. */
function warnOfFreeOrder({ services }: Instance, { stages }: SizingPlan, { free }: ReadFlags): void {
  if (free !== undefined || services.some(({ after }) => after.length > 0)) return;
  const order = stages.flatMap((stage) => stage.services);
  for (const [at, { id, selectivity }] of services.entries()) {
    const ahead =
      selectivity.gte(1) && services.slice(at + 1).find((later) => order.indexOf(later.id) < order.indexOf(id));
    if (!ahead) continue;
    warnOnce(
      `the plan runs ${quote(ahead.id)} before ${quote(id)}, since no service has an "after" to keep their order`,
    );
    return;
  }
}

async function readStart(file: string, flags: ReadFlags): Promise<SizingPlan> {
  const saved = await readAnyPlan(sourceOf(file), fileOptions(file, flags));
  if (saved.kind === "sizing") return saved.plan;
  throw new InputError(`${nameOf(file)} has no plan with machines; give --start a result that size saved`);
}
