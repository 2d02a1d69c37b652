/*
 * The least latency of independent services, as an integer program with O(n²) variables and rows. It is not in the
 * paper. By Proposition 5, some best plan is a sequence of layers in order of cost/speed, and its latency is the sum
 * over the layers of (the volume that enters) × (the largest cost/speed). So the program sweeps over all pairs r of a
 * service and a tier, by increasing cost/speed, and chooses which pairs to take and where to end a layer.
 *
 * Variables   x(r)     the pair is taken
 *             end(r)   it is taken, and is the last of its layer
 *             done(r)  no later pair is taken
 *             The volume that the pairs taken so far pass on splits into skip(r) + take(r) + last(r).
 *             The volume that entered the open layer splits into wait(r) + pay(r).
 * Rows        x is an allocation; take + last ≤ x, last ≤ done, skip ≤ 1 − x; pay ≤ end, wait ≤ 1 − end;
 *             passed(r+1) ≥ skip(r) + σ·take(r);  entered(r+1) ≥ wait(r);  entered(r) ≥ passed(r)
 * Objective   minimise Σ pay(r) · cost/speed
 */
import type { Encoding, Subject } from "../common/encoding.js";
import { chosenPlacements, requireAllocation, variablesOf } from "../common/tiers.js";
import { difference, nameOf, ProgramBuilder, sumOf, type Term } from "../program/program.js";
import { excludeLayers } from "./exclude.js";
import { bestLayerEnds, layoutOfLayers, listSteps, type Pair } from "./steps.js";
import { requireVolumes } from "./volumes.js";

export function encodeCompact(subject: Subject): Encoding {
  const { problem, tiers, logCeiling } = subject;
  const builder = new ProgramBuilder();
  const M = builder.continuous("M", 0, 1);
  const pairs = listSteps(subject).map(
    (step): Pair => ({
      ...step,
      variable: builder.binary(nameOf("x", step.service, step.tier)),
      end: builder.binary(nameOf("end", step.service, step.tier)),
    }),
  );
  requireAllocation(builder, problem.size, tiers, pairs);
  const done = requireLastLayerEnds(builder, pairs);
  const { latency, isRelaxed } = requireVolumes(builder, subject, pairs, done);
  builder.require("latency", [...latency, [-1, M]], "<=", 0);

  const layersOf = (values: ArrayLike<number>): Pair[][] => {
    const layers: Pair[][] = [[]];
    for (const pair of chosenPlacements(pairs, values)) {
      layers[layers.length - 1].push(pair);
      if (values[pair.end] > 0.5) layers.push([]);
    }
    return layers.filter((layer) => layer.length > 0);
  };

  return {
    program: builder.minimize([[1, M]]),
    objective: "share",
    isRelaxed,
    legend: [
      "M is the latency, as a share of the objective's coefficient.",
      "x_i_u: service i runs on a server of tier u. The services run in layers, by increasing cost/speed.",
      "end_i_u: it is the last of its layer. Each service follows the filters of all earlier layers.",
    ],
    decode: (values) => layoutOfLayers(subject, layersOf(values)),
    encode(layout) {
      const taken = pairs.filter(({ service, tier }) => layout.tier[service] === tier);
      return [...taken.map(({ variable }) => variable), ...bestLayerEnds(taken, logCeiling).map(({ end }) => end)];
    },
    exclude: (values) => [excludeLayers(pairs, layersOf(values))],
  };
}

/** Adds done(r). It rises from 0 to 1 at the last pair taken, and can rise only where a layer ends. */
function requireLastLayerEnds(builder: ProgramBuilder, pairs: readonly Pair[]): number[] {
  const done = pairs.map(({ service, tier }, r) =>
    builder.continuous(nameOf("done", service, tier), r === pairs.length - 1 ? 1 : 0, 1),
  );
  for (const [r, { service, tier, variable, end }] of pairs.entries()) {
    const name = (word: string): string => nameOf(word, service, tier);
    const rise: Term[] = r === 0 ? [[1, done[r]]] : difference(done[r], done[r - 1]);
    builder.require(name("ends_taken"), difference(end, variable), "<=", 0);
    builder.require(name("done_ends"), [...rise, [-1, end]], "<=", 0);
    if (r === 0) continue;
    const toCome = variablesOf(pairs.slice(r), (pair) => pair.service === service);
    builder.require(name("done_stays"), rise, ">=", 0);
    builder.require(name("not_done"), sumOf([done[r - 1], ...toCome]), "<=", 1);
  }
  return done;
}
