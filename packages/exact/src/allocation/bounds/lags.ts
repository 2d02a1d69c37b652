/**
 * A service's lag runs from when its required predecessors have all finished to when it does. The lags along any chain
 * of precedences add up to at most the latency.
 *
 * A service can cut its load by waiting for its siblings, but then their lags are part of its own. So its least lag on a
 * server is the best over the k siblings of least lag, for each k.
 */
import type { Meter, Problem, Steps } from "@filterplan/model";
import type { Domains } from "../state/domains.js";
import type { Ancestry } from "./ancestry.js";
import type { TimeScale } from "./time-scale.js";

/** A lag that is longer than the limit on the latency is cut down to this. */
const TOO_LONG = 2;
/** Each pass works out the lags on the fastest servers from those of the pass before, starting from 0. */
const PASSES = 2;

/** Fills `lags`, by service and then rank, with lower bounds for the servers within the domains. */
export function* leastLags(
  { size, logSelectivity }: Problem,
  ancestry: readonly Ancestry[],
  { fastest, slowest }: Domains,
  scale: TimeScale,
  lags: Float64Array,
  meter: Meter,
): Steps<void> {
  const { slowness, longest } = scale;
  const least = new Float64Array(size);
  for (let pass = 0; pass <= PASSES; pass++) {
    for (let service = 0; service < size; service++) {
      const [row, first] = [service * size, fastest[service]];
      const last = pass < PASSES ? first : slowest[service];
      const siblings = ancestry[service].siblings.toSorted((a, b) => least[a] - least[b]);
      lags.fill(TOO_LONG, row + first, row + last + 1);
      for (let k = 0, wait = 0, logLoad = ancestry[service].logReadyLoad; ; k++) {
        const time = scale.timeOf(logLoad);
        for (let rank = first; rank <= last && time * slowness[rank] <= longest; rank++) {
          lags[row + rank] = Math.min(lags[row + rank], wait + time * slowness[rank]);
        }
        if (k === siblings.length) break;
        wait = least[siblings[k]];
        logLoad += logSelectivity[siblings[k]];
      }
      least[service] = lags[row + first];
      if (meter.spend(10 + (siblings.length + 1) * (8 + ((last - first) >> 2)))) yield;
    }
  }
}
