import { figureOf, type GoalDocument, parseNumber, type ServerCount, type StoppedBy } from "@filterplan/model";
import { printable } from "../../printable.js";
import { showFigure, showServers } from "../figures.js";

export const STOPS: Record<StoppedBy, string> = {
  proof: "it is proven",
  finished: "the algorithm ran to its end",
  gap: "the gap asked for was reached",
  time: "the time limit was reached",
  work: "the work limit was reached",
  cancelled: "the search was cancelled",
};

/** A verdict, behind the instance's name if it has one. */
export function headline(name: string | undefined, verdict: string): string {
  return printable(name ? `${name}: ${verdict}` : verdict);
}

/** What a goal asks beyond its objective, such as ` with a period of at most 2, as a chain`. */
export function conditions({ maxPeriod, maxLatency, shape, replicate }: GoalDocument): string {
  const bound = (criterion: string, value: number | string | undefined): string | undefined => {
    if (value === undefined) return undefined;
    return `a ${criterion} of at most ${`${value}`.length <= 20 ? value : `about ${showFigure(figureOf(parseNumber(value)))}`}`;
  };
  const parts = [replicate && "replication", bound("period", maxPeriod), bound("latency", maxLatency)].filter(Boolean);
  return (
    (shape && shape !== "any" ? ` of a ${shape} plan` : "") + (parts.length > 0 ? ` with ${parts.join(" and ")}` : "")
  );
}

const MOST_POOLS_NAMED = 8;

export function idleSentence(idle: readonly ServerCount[], replicate: boolean): string | undefined {
  if (idle.length === 0) return undefined;
  const rest = idle.slice(MOST_POOLS_NAMED).reduce((sum, { count }) => sum + count, 0);
  const list = printable(showServers(idle.slice(0, MOST_POOLS_NAMED))) + (rest > 0 ? ` and ${rest} more` : "");
  return `Idle: ${list}.${replicate ? "" : " With --replicate, a service can use several servers."}`;
}

export function noteSentence(note: string | undefined): string | undefined {
  return note && `Note: ${printable(note)}`;
}

export function ignoredSentence(keys: readonly string[] | undefined): string | undefined {
  return (
    keys &&
    printable(
      `Ignored in planning: ${keys.join(", ")}. To plan with ${keys.length > 1 ? "them" : "it"}, use "filterplan size".`,
    )
  );
}
