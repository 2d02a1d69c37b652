import { type OutputFormat, outputFormats, writeBatchError, writeFront } from "@filterplan/formats";
import { type ParetoOptions, pareto } from "@filterplan/planner";
import { nothingToDraw, runBatch } from "../batch.js";
import { EXIT } from "../exit.js";
import { formatFor, type LimitFlags, type OutputFlags, type ReadFlags } from "../flags.js";
import { warnOfIgnored } from "../ignored.js";
import { withProgress } from "../io/progress.js";
import { withTimeLeft } from "../time-left.js";

export async function runPareto(
  file: string,
  flags: ReadFlags & LimitFlags & OutputFlags<OutputFormat<"front">>,
): Promise<void> {
  const format = formatFor(flags, outputFormats.front);
  const { workLimit, seed } = flags;
  await runBatch(file, flags, {
    format,
    async answer(instance, signal, options) {
      const front = await withProgress((show) => {
        const onProgress: ParetoOptions["onProgress"] =
          show && (({ seconds, points }) => show(seconds, `points so far: ${points.length}`));
        return withTimeLeft(flags, (timeLimit) => pareto(instance, { timeLimit, workLimit, seed, signal, onProgress }));
      });
      if (format !== "text") warnOfIgnored(front.ignored);
      if (front.points.length === 0 && format === "svg") return nothingToDraw(front.reason);
      return {
        status: front.points.length > 0 ? EXIT.plan : EXIT.noPlan,
        text: await writeFront(front, format, options),
      };
    },
    writeError: (line, reason, options) =>
      format === "text" || format === "json" ? writeBatchError({ line, reason }, format, options) : undefined,
  });
}
