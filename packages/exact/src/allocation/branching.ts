/** How the allocation search splits a node. Any split is safe, since the two halves cover the range between them. */
import type { Domains, Servers } from "./state/domains.js";

/** One service's range, narrowed. */
export interface Branch {
  readonly service: number;
  readonly fastest: number;
  readonly slowest: number;
}

/** With no more services than this that can take the slowest open server, it is the hardest to give away. */
const FEW_TAKERS = 3;
/** How strongly the fastest open server is preferred. Giving it away slows every other service in the relaxation. */
const FAST_BIAS = 2;

/**
 * Two halves, the more promising first: one service takes a server, or does not. Nothing if every speed is settled.
 * `losses` counts how often probing has taken servers from each service.
 */
export function branchOn(domains: Domains, servers: Servers, losses: Float64Array): [Branch, Branch] | undefined {
  const { fastest, slowest } = domains;
  const open = [...fastest.keys()].filter((service) => servers.isOpen(domains, service));
  if (open.length === 0) return undefined;
  const end = open.reduce((rank, service) => Math.max(rank, slowest[service]), 0);
  const takers = open.filter((service) => slowest[service] === end);
  if (takers.length <= FEW_TAKERS) {
    const service = least(takers, (i) => losses[i]);
    const [fast, slow] = halves(domains, service, servers.first[end] - 1);
    return [slow, fast];
  }
  const service = least(open, (i) => slowest[i] + FAST_BIAS * fastest[i] + 1 / (1 + losses[i]));
  return halves(domains, service, servers.last[fastest[service]]);
}

/** The service's ranks up to `lastFast`, and those after it. */
function halves({ fastest, slowest }: Domains, service: number, lastFast: number): [Branch, Branch] {
  return [
    { service, fastest: fastest[service], slowest: lastFast },
    { service, fastest: lastFast + 1, slowest: slowest[service] },
  ];
}

function least(services: readonly number[], score: (service: number) => number): number {
  return services.reduce((a, b) => (score(b) < score(a) ? b : a));
}
