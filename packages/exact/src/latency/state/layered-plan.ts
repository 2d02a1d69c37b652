/** From ranks back to the problem's services. */
import { type Draft, layersOf, teamsOf } from "@filterplan/model";
import type { Remainder } from "./prefix.js";
import type { Ranking } from "./ranking.js";
import type { Pair } from "./ratios.js";

/** The remainder as one layer, with the dearest service on the fastest server, and so on. */
export function singleLayer({ size, services, servers }: Remainder): Pair[] {
  return Array.from({ length: size }, (_, k) => ({ service: services[size - 1 - k], server: servers[k] }));
}

/** The server of each of the problem's services. The costless ones take the slowest. */
export function allocationOf({ problem, size, services, costless }: Ranking, pairs: readonly Pair[]): Int32Array {
  const ranks = new Int32Array(problem.size);
  for (const { service, server } of pairs) ranks[services[service]] = server;
  for (const [k, service] of costless.entries()) ranks[service] = size + k;
  return ranks;
}

/** The plan of these layers, with the costless filters before them and the other costless services in the last. */
export function draftOfLayers(ranking: Ranking, layers: readonly (readonly Pair[])[]): Draft {
  const { problem, services, costless } = ranking;
  const first = costless.filter((service) => problem.isFilter[service]);
  const rest = layers.map((layer) => layer.map(({ service }) => services[service]));
  const last = (rest.pop() ?? []).concat(costless.filter((service) => !problem.isFilter[service]));
  return { after: layersOf([first, ...rest, last]), teams: teamsOf(problem, allocationOf(ranking, layers.flat())) };
}
