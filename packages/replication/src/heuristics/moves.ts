/** Random small changes to an encoding. Each keeps to the precedences. */
import type { Random } from "@filterplan/model";
import type { Setting } from "../state/setting.js";
import type { Encoding } from "./encoding.js";

export class Neighbourhood {
  /** For each event, those that must come directly before it, and directly after it. */
  private readonly earlier: (readonly number[])[];
  private readonly later: (readonly number[])[];
  private readonly carriedIn: Float64Array;
  private round = 0;

  constructor(
    private readonly setting: Setting,
    private readonly random: Random,
  ) {
    const { size, predecessors, successors } = setting.problem;
    const finishes = predecessors.map((before) => before.map((j) => size + j));
    const own = (offset: number): number[][] => finishes.map((_, i) => [offset + i]);
    this.earlier = setting.isSequential ? [...predecessors] : [...finishes, ...own(0)];
    this.later = setting.isSequential ? [...successors] : [...own(size), ...successors];
    this.carriedIn = new Float64Array(2 * size);
  }

  neighbour(encoding: Encoding): Encoding {
    const { problem, platform, isTimed, isSequential } = this.setting;
    const { size } = problem;
    const { length } = encoding.events;
    const { random } = this;
    // Volumes fall along the order, so the early events matter most.
    const from = Math.floor(length * random.float() ** 1.5);
    const distance = Math.floor(length ** random.float());
    const to = Math.max(0, Math.min(length - 1, random.float() < 0.5 ? from + distance : from - distance));
    const [i, j] = [encoding.events[from] % size, encoding.events[to] % size];
    const draw = random.float();
    const changesFloor = isTimed && platform.last > 0 && draw < 0.3;
    const floor = changesFloor ? this.withNewFloor(encoding.floor, i, j) : encoding.floor;
    if (changesFloor && draw < 0.2) return { events: encoding.events, floor };
    const events = encoding.events.slice();
    const kind = random.float();
    if (isSequential || kind < 0.25) this.shift(events, from, to);
    else if (kind < 0.55) {
      // The two trade places.
      for (const offset of [0, size]) {
        const place = events.indexOf(offset + i);
        this.shift(events, place, events.indexOf(offset + j));
        this.shift(events, events.indexOf(offset + j), place);
      }
    } else if (kind < 0.85) {
      // One runs beside the other.
      for (const offset of [0, size]) this.shift(events, events.indexOf(offset + i), events.indexOf(offset + j));
    } else {
      // One runs by itself.
      this.shift(events, events.indexOf(i), to);
      this.shift(events, events.indexOf(size + i), Math.min(length - 1, events.indexOf(i) + 1));
    }
    return { events, floor };
  }

  /** Moves an event, and carries along those that it may not pass. */
  private shift(events: Int32Array, from: number, to: number): void {
    const { carriedIn } = this;
    const step = to > from ? 1 : -1;
    const ties = step > 0 ? this.later : this.earlier;
    const round = ++this.round;
    const carried: number[] = [];
    let at = from;
    for (let next = from; next !== to + step; next += step) {
      const event = events[next];
      if (next === from || carriedIn[event] === round) {
        carried.push(event);
        for (const tied of ties[event]) carriedIn[tied] = round;
      } else {
        events[at] = event;
        at += step;
      }
    }
    for (const event of carried) {
      events[at] = event;
      at += step;
    }
  }

  private withNewFloor(floor: Int32Array, i: number, j: number): Int32Array {
    const { last } = this.setting.platform;
    const result = floor.slice();
    if (floor[i] !== floor[j] && this.random.float() < 0.5) [result[i], result[j]] = [floor[j], floor[i]];
    else {
      const shift = Math.floor((last + 1) ** this.random.float());
      const isSlower = floor[i] === 0 || (floor[i] < last && this.random.float() < 0.5);
      result[i] = isSlower ? Math.min(last, floor[i] + shift) : Math.max(0, floor[i] - shift);
    }
    return result;
  }
}
