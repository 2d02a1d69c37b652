/** Random small changes to a sketch. */
import type { Random } from "@filterplan/model";
import type { Setting } from "../setting.js";
import { MOST_PATIENCE, type Sketch } from "./sketch.js";

export function neighbour(setting: Setting, sketch: Sketch, isTimed: boolean, random: Random): Sketch {
  const { size } = setting.problem;
  // Volumes fall along the order, so the early services matter most.
  const place = Math.floor(size * random.float() ** 2);
  const service = sketch.order[place];
  const draw = isTimed ? random.float() : 1;
  if (draw < 0.3 && setting.platform.last > 0) return { ...sketch, floor: refloored(setting, sketch, service, random) };
  if (draw >= 0.6 || setting.isChain) return { ...sketch, order: moved(setting, sketch.order, place, random) };
  const patience = withNewPatience(sketch.patience, service, random);
  return { ...sketch, patience, order: draw < 0.1 ? moved(setting, sketch.order, place, random) : sketch.order };
}

/** Moves a service some way, short more often than long. It carries along those that precedence ties to it. */
function moved({ problem }: Setting, order: readonly number[], from: number, random: Random): number[] {
  const step = random.float() < 0.5 ? 1 : -1;
  const to = Math.max(0, Math.min(order.length - 1, from + step * Math.floor(order.length ** random.float())));
  const ties = step > 0 ? problem.predecessors : problem.successors;
  const carried = [order[from]];
  const isCarried = new Set(carried);
  const result = [...order];
  let at = from;
  for (let next = from + step; next !== to + step; next += step) {
    const service = order[next];
    if (ties[service].some((j) => isCarried.has(j))) {
      carried.push(service);
      isCarried.add(service);
    } else {
      result[at] = service;
      at += step;
    }
  }
  carried.forEach((service, k) => {
    result[at + step * k] = service;
  });
  return result;
}

function withNewPatience(patience: readonly number[], service: number, random: Random): number[] {
  const draw = random.float();
  const factor = Math.exp(2 * (random.float() - 0.5));
  const scaled = (old: number): number => Math.min(MOST_PATIENCE, Math.max(1, old * factor));
  if (draw < 0.1) return patience.map(scaled);
  if (draw < 0.5) return patience.with(service, scaled(patience[service]));
  return patience.with(service, draw < 0.6 ? MOST_PATIENCE : Math.max(1, Math.exp(5 * random.float() - 1)));
}

function refloored({ platform }: Setting, { floor }: Sketch, service: number, random: Random): number[] {
  const result = [...floor];
  if (random.float() < 0.5) {
    const other = random.integer(0, floor.length - 1);
    [result[service], result[other]] = [floor[other], floor[service]];
  } else {
    const shift = (random.float() < 0.5 ? 1 : -1) * Math.floor((platform.last + 1) ** random.float());
    result[service] = Math.max(0, Math.min(platform.last, floor[service] + shift));
  }
  return result;
}
