/*
 * The volumes of the compact program. A volume at a pair is measured against the most that it can be under the ceiling,
 * so every variable lies in [0, 1], and no cost in the objective is above 1, whatever the range of the times.
 */
import type { Subject } from "../common/encoding.js";
import { difference, nameOf, type ProgramBuilder, sumOf, type Term } from "../program/program.js";
import type { Pair } from "./steps.js";

/** A lower bound under this tightens nothing, and would only spoil the scaling. */
const SMALLEST_USEFUL_VOLUME = 1e-3;

/** Adds the volumes, and gives the latency as a share of the ceiling. */
export function requireVolumes(
  builder: ProgramBuilder,
  subject: Subject,
  pairs: readonly Pair[],
  done: readonly number[],
): { latency: Term[]; isRelaxed: boolean } {
  const { logCeiling } = subject;
  // Until the last layer ends, whatever volume is in play at a pair will pay at least that pair's cost/speed.
  const logUnits = pairs.map(({ logTime }) => Math.min(0, logCeiling - logTime));
  const logRescales = logUnits.map((logUnit, r) => logUnit - (logUnits[r + 1] ?? logUnit));
  // Cutting a change of unit down understates volumes, so the program is still a relaxation.
  const logLargest = Math.log(subject.largestFactor);
  const factor = (log: number): number => Math.exp(Math.min(log, logLargest));
  const latency: Term[] = [];
  let passed: Term[] = [];
  let waiting: Term[] = [];

  for (const [r, { service, tier, variable, end, logTime, logPassed }] of pairs.entries()) {
    const name = (word: string): string => nameOf(word, service, tier);
    const [skip, take, last, wait, pay] = ["skip", "take", "last", "wait", "pay"].map((word) =>
      builder.continuous(name(word), 0, 1),
    );
    builder.require(
      name("passed"),
      [...sumOf([skip, take, last]), ...passed],
      ">=",
      r === 0 ? factor(-logUnits[0]) : 0,
    );
    builder.require(name("entered"), [...sumOf([wait, pay]), ...waiting], ">=", 0);
    builder.require(name("covers"), [...sumOf([wait, pay]), ...sumOf([skip, take, last], -1)], ">=", 0);
    builder.require(name("if_taken"), [...sumOf([take, last]), [-1, variable]], "<=", 0);
    builder.require(name("if_skipped"), sumOf([skip, variable]), "<=", 1);
    builder.require(name("if_done"), difference(last, done[r]), "<=", 0);
    builder.require(name("if_ended"), difference(pay, end), "<=", 0);
    builder.require(name("if_open"), sumOf([wait, end]), "<=", 1);

    // These two rows change no solution. They tighten the linear relaxation. Any bound above 1 rules the pair out.
    const least = Math.min(2, Math.exp(logLeastVolume(subject, pairs, r) - logUnits[r]));
    if (least >= SMALLEST_USEFUL_VOLUME) {
      builder.require(name("least_taken"), [...sumOf([take, last]), [-least, variable]], ">=", 0);
      builder.require(
        name("least_paid"),
        [
          [1, pay],
          [-least, end],
        ],
        ">=",
        0,
      );
    }

    latency.push([Math.exp(logUnits[r] + logTime - logCeiling), pay]);
    passed = [
      [-factor(logRescales[r]), skip],
      [-factor(logRescales[r] + logPassed), take],
    ];
    waiting = [[-factor(logRescales[r]), wait]];
  }
  builder.require("all_paid", waiting, ">=", 0);
  return { latency, isRelaxed: logRescales.some((log) => log > logLargest) };
}

/**
 * A lower bound on the volume that reaches pair r, if it is taken. Only services with an earlier pair can be ahead of
 * it, and no more of them than there are servers left in the tiers of those pairs.
 */
function logLeastVolume({ tiers }: Subject, pairs: readonly Pair[], r: number): number {
  const earlier = pairs.slice(0, r).filter(({ service }) => service !== pairs[r].service);
  const servers = [...new Set(earlier.map(({ tier }) => tier))].reduce(
    (sum, tier) => sum + tiers[tier].pools.length - (tier === pairs[r].tier ? 1 : 0),
    0,
  );
  const logs = [...new Map(earlier.map(({ service, logPassed }) => [service, logPassed])).values()];
  const strongest = logs.sort((a, b) => (a < b ? -1 : 1)).slice(0, servers);
  return strongest.reduce((sum, log) => sum + log, 0);
}
