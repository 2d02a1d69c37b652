import { createRow, type Row, sumOf, type Term } from "../program/program.js";
import type { Pair } from "./steps.js";

/**
 * A row that cuts off every solution whose layers end at the same pairs, and in which no filter moves to an earlier
 * layer. Each of its layers has the same time as here and at least the volume, so its latency is no less.
 */
export function excludeLayers(pairs: readonly Pair[], allLayers: readonly (readonly Pair[])[]): Row {
  // Nothing reaches the layers behind a selectivity of 0, so they may differ.
  const blocking = allLayers.findIndex((layer) => layer.some(({ logPassed }) => logPassed === -Infinity));
  const layers = blocking < 0 ? allLayers : allLayers.slice(0, blocking + 1);
  const ends = layers.map((layer) => pairs.indexOf(layer[layer.length - 1]));

  const changes: Term[] = pairs
    .slice(0, ends[ends.length - 1] + 1)
    .map(({ end }, r): Term => [ends.includes(r) ? -1 : 1, end]);
  for (let k = 1; k < allLayers.length; k++) {
    // Only the layers before the last one that counts have a say in a volume that counts.
    const boundary = ends[Math.min(k, ends.length - 1) - 1] ?? -1;
    const services = allLayers[k].filter(({ filters }) => filters).map(({ service }) => service);
    const earlier = pairs.slice(0, boundary + 1).filter(({ service }) => services.includes(service));
    changes.push(...sumOf(earlier.map(({ variable }) => variable)));
  }
  return createRow("cut", changes, ">=", 1 - ends.length);
}
