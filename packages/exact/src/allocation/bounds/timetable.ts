/**
 * A relaxation in which the filters compete for servers.
 *
 * The filters that have finished by some time each had a server of their own, fast enough for that, and left a server
 * for every other service. So an assignment problem bounds the volume at that time. The volume in turn bounds when each
 * service can finish on each server. A sweep through time works out both. A pass backwards then gives each service a
 * deadline, and takes from it the servers on which it would be late.
 */
import type { Meter, Problem, Steps } from "@filterplan/model";
import { Assignment } from "../../shared/assignment.js";
import type { Domains, Servers } from "../state/domains.js";
import type { Ancestry } from "./ancestry.js";
import { EASE, type TimeScale } from "./time-scale.js";

/** A filter weighs −log σ, rounded up to a whole number of these, so that the assignment rounds nothing. */
const UNIT = 2 ** -24;
/** A filter of this weight leaves a volume of 0 in doubles. */
const HEAVIEST = 750;
/** The sweep ends once every service takes less than this on the fastest server. */
const NEGLIGIBLE = 1e-3;

/** It holds the state of one run, so searches that take turns need one each. */
export class Timetable {
  /** A filter's cost on a server is minus its weight once it can have finished there, and until then 0. */
  readonly assignment: Assignment;
  private readonly weight: Float64Array;
  /** From `times[k]` on, the filters can have cut the volume to `volumes[k]`. */
  private readonly times: number[] = [];
  private readonly volumes: number[] = [];
  /** The earliest finish, by service and then rank. */
  private readonly finish: Float64Array;
  /** By service: its time on the fastest server, behind no filter. */
  private readonly fullTime: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly servers: Servers,
    private readonly ancestry: readonly Ancestry[],
  ) {
    const { size, logSelectivity } = problem;
    this.assignment = new Assignment(size);
    this.weight = logSelectivity.map((log) => Math.ceil(Math.min(Math.max(-log, 0), HEAVIEST) / UNIT));
    this.finish = new Float64Array(size * size);
    this.fullTime = new Float64Array(size);
  }

  /** Takes servers from domains that have just been narrowed. Returns false if nothing is left. */
  *tighten(domains: Domains, scale: TimeScale, meter: Meter): Steps<boolean> {
    this.assignment.reset(domains.fastest, domains.slowest, this.servers.allocation);
    this.fullTime.set(this.ancestry.map(({ logGrownLoad }) => scale.timeOf(logGrownLoad)));
    domains.slowest.set(yield* this.sweep(domains, scale, meter));
    return this.keepDeadlines(domains, scale);
  }

  /** Returns each service's reach: the slowest rank on which it can finish in time, or the one before its domain. */
  private *sweep({ fastest, slowest }: Domains, { slowness, longest }: TimeScale, meter: Meter): Steps<Int16Array> {
    const { times, volumes, assignment } = this;
    const { size, predecessors, successors } = this.problem;
    const reach = fastest.map((rank) => rank - 1);
    const waitsFor = predecessors.map(({ length }) => length);
    // When each service can finish on the server after its reach, and at which step it starts for that.
    const next = new Array<number>(size).fill(Infinity);
    const startStep = new Array<number>(size).fill(0);
    let looks = 0;
    const considerStarting = (service: number, from: number): void => {
      if (waitsFor[service] > 0 || reach[service] === slowest[service]) return;
      const fullTime = this.fullTime[service] * slowness[reach[service] + 1];
      for (let step = from; step < times.length; step++) {
        const time = volumes[step] * fullTime;
        if (time > longest || times[step] + time >= next[service]) continue;
        next[service] = times[step] + time;
        startStep[service] = step;
      }
      looks += times.length - from;
    };
    const addStep = (time: number, volume: number): void => {
      times.push(time);
      volumes.push(volume);
      for (let service = 0; service < size; service++) considerStarting(service, times.length - 1);
    };
    times.length = volumes.length = 0;
    addStep(0, 1);
    const leastVolume = NEGLIGIBLE / Math.max(...this.fullTime);
    for (;;) {
      let service = 0;
      for (let i = 1; i < size; i++) if (next[i] < next[service]) service = i;
      const clock = next[service];
      if (clock > 1) return reach;
      const rank = reach[service] + 1;
      reach[service] = this.servers.last[rank];
      const volume = this.record(service, rank, clock);
      if (volume < leastVolume) return this.finishAll(clock, reach, slowest);
      next[service] = Infinity;
      // On a slower server it never pays to start sooner.
      considerStarting(service, startStep[service]);
      const isFirst = rank === fastest[service];
      if (isFirst) for (const successor of successors[service]) waitsFor[successor]--;
      if (isFirst || volume < volumes[volumes.length - 1]) addStep(clock, volume);
      const work = 8 + (2 * size + looks + assignment.takeWork()) / 3;
      looks = 0;
      if (meter.spend(work)) yield;
    }
  }

  /** Lets all that is left take no time. That is safe at any point, and saves most of the sweep behind strong filters. */
  private finishAll(clock: number, reach: Int16Array, slowest: Int16Array): Int16Array {
    const { size } = this.problem;
    this.times.push(clock);
    this.volumes.push(0);
    for (let i = 0; i < size; i++) this.finish.fill(clock, i * size + reach[i] + 1, (i + 1) * size);
    return slowest;
  }

  /** Records that a service can have finished on the servers of this speed. Returns the least volume from now on. */
  private record(service: number, rank: number, clock: number): number {
    const { assignment } = this;
    const row = service * this.problem.size;
    for (let at = row + rank; at <= row + this.servers.last[rank]; at++) {
      this.finish[at] = clock;
      assignment.cost[at] = -this.weight[service];
    }
    assignment.update(service);
    return Math.exp(UNIT * assignment.total());
  }

  /** A service must finish by the time that each of its successors, on its fastest server, must start. */
  private keepDeadlines({ fastest, slowest }: Domains, { slowness }: TimeScale): boolean {
    const { times, volumes, finish } = this;
    const { size, order, predecessors } = this.problem;
    const deadline = new Array<number>(size).fill(1);
    for (const service of order.toReversed()) {
      const due = deadline[service] + EASE;
      while (slowest[service] >= fastest[service] && finish[service * size + slowest[service]] > due)
        slowest[service]--;
      if (slowest[service] < fastest[service]) return false;
      const fullTime = this.fullTime[service] * slowness[fastest[service]];
      const step = times.findLastIndex((time, k) => time + volumes[k] * fullTime <= due);
      for (const i of predecessors[service]) deadline[i] = Math.min(deadline[i], due - volumes[step] * fullTime);
    }
    return true;
  }
}
