/** The sets of services that are closed under precedence, made as a search meets them, with what can follow each. */
import { finish, type Meter, type Ratio, type Steps } from "@filterplan/model";
import { type Job, type PeriodLimit, speedRange } from "../../staffing/demand.js";
import type { Setting } from "../../state/setting.js";
import { Prefix } from "../../volumes/prefix.js";

/** How a service would run behind a set. The arrays are by floor. */
export interface Arc {
  readonly service: number;
  /** Whether it has no work at all. */
  readonly isIdle: boolean;
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly duration: readonly number[];
}

export interface ClosedSet {
  /** One bit for each service. */
  readonly key: string;
  readonly size: number;
  /** It was first reached from this set, by adding this service. */
  readonly parent?: ClosedSet;
  readonly service: number;
  /** By service. */
  readonly next: (ClosedSet | undefined)[];
  /** The services that are ready, in the order of the guide. Then the same arcs by service. */
  arcs?: readonly Arc[];
  arcOf?: readonly (Arc | undefined)[];
  /** The relaxation's value for the services outside the set, for each vector of multipliers. */
  rest: number[];
}

const MOST_REMEMBERED_NUMBERS = 1e7;

export function has({ key }: ClosedSet, service: number): boolean {
  return ((key.charCodeAt(service >> 4) >> (service & 15)) & 1) === 1;
}

export class Lattice {
  readonly empty: ClosedSet;
  private readonly byKey = new Map<string, ClosedSet>();
  private readonly prefix: Prefix;
  /** The sets along the prefix, without the empty one. */
  private readonly path: ClosedSet[] = [];
  private numbers = 0;

  constructor(
    readonly setting: Setting,
    readonly period: PeriodLimit,
    readonly logTimeUnit: number,
    readonly guide: readonly number[],
    private readonly meter: Meter,
  ) {
    this.prefix = new Prefix(setting.problem, meter);
    this.empty = { key: this.prefix.key(), size: 0, service: -1, next: [], rest: [] };
  }

  /** A set with one more service. */
  with(set: ClosedSet, service: number): ClosedSet {
    const known = set.next[service];
    if (known) return known;
    const at = service >> 4;
    const word = String.fromCharCode(set.key.charCodeAt(at) | (1 << (service & 15)));
    const key = set.key.slice(0, at) + word + set.key.slice(at + 1);
    const next = this.byKey.get(key) ?? {
      key,
      size: set.size + 1,
      parent: set,
      service,
      next: [],
      arcs: undefined,
      arcOf: undefined,
      rest: [],
    };
    this.meter.spend(25 + key.length);
    if (this.numbers > MOST_REMEMBERED_NUMBERS) this.forget();
    this.numbers += 40 + this.guide.length;
    this.byKey.set(key, next);
    set.next[service] = next;
    return next;
  }

  /** Fills in a set's arcs, and gives them. */
  *arcsOf(set: ClosedSet): Steps<readonly Arc[]> {
    const { problem, platform } = this.setting;
    const arcs: Arc[] = [];
    const arcOf = new Array<Arc | undefined>(problem.size);
    const prefix = yield* this.prefixOf(set);
    for (const service of this.guide) {
      if (!prefix.isReady(service)) continue;
      const input = prefix.coreInput(service, set.size) ?? (yield* prefix.input(service, set.size));
      const logWork = problem.logCost[service] + input.logVolume;
      const [speed, most] = speedRange(platform, logWork, this.period);
      const [low, high, duration]: number[][] = [[], [], []];
      platform.logSpeed.forEach((logSpeed, floor) => {
        low.push(platform.roundUp(speed, floor));
        high.push(platform.roundUp(most, floor));
        duration.push(Math.exp(logWork - logSpeed - this.logTimeUnit));
      });
      arcOf[service] = { service, isIdle: logWork === -Infinity, low, high, duration };
      arcs.push(arcOf[service]);
      if (this.meter.spend(30 + 8 * low.length)) yield;
    }
    this.numbers += problem.size + arcs.length * (30 + 3 * platform.last);
    this.meter.spend(problem.size);
    set.arcOf = arcOf;
    set.arcs = arcs;
    return arcs;
  }

  /** A service's work behind a set, in the form that staffing takes. */
  *jobOf(set: ClosedSet, service: number, floor: number): Steps<Job> {
    const { logCost } = this.setting.problem;
    const prefix = yield* this.prefixOf(set);
    const input = yield* prefix.input(service, set.size);
    const exactWork = (): Ratio => finish(this.prefixOf(set)).exactWork(service, input);
    return { logWork: logCost[service] + input.logVolume, exactWork, floor };
  }

  /** The members of a set as a prefix, which holds until the next call. */
  *prefixOf(set: ClosedSet): Steps<Prefix> {
    const { prefix, path } = this;
    const missing: ClosedSet[] = [];
    for (let at = set; at.parent && path[at.size - 1] !== at; at = at.parent) missing.push(at);
    for (; path.length > set.size - missing.length; path.pop()) prefix.pop();
    for (const at of missing.reverse()) {
      const { service } = at;
      prefix.push(service, prefix.coreInput(service, prefix.length) ?? (yield* prefix.input(service, prefix.length)));
      path.push(at);
    }
    this.meter.spend(15 + 20 * missing.length);
    return prefix;
  }

  private forget(): void {
    for (const set of [this.empty, ...this.byKey.values()]) set.next.length = 0;
    this.byKey.clear();
    this.numbers = 0;
  }
}
