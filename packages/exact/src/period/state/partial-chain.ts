import { Remaining } from "./remaining.js";
import type { Sequencing } from "./sequencing.js";

/** Decides in exact arithmetic what doubles cannot. */
export interface ExactCheck {
  /** Two logarithms further apart than this are in the order that they seem to be. */
  readonly tolerance: number;
  /** Whether the job fits on the server at the end of the partial chain or, for a leaf, of the whole chain. */
  fits(chain: PartialChain, job: number, server: number): boolean;
}

/** The state of the search for a schedule within one period: the jobs placed so far, and what is left. */
export class PartialChain {
  readonly sequencing: Sequencing;
  readonly jobs: Remaining;
  readonly servers: Remaining;
  /** The job at each position. Leaves stand at their own index. */
  readonly order: Int32Array;
  readonly serverOf: Int32Array;
  depth = 0;
  /** The log of the period to meet. */
  target = 0;
  /** The target plus the durations of the jobs placed. */
  level = 0;
  /** What a bound must exceed its limit by before it prunes. */
  tolerance = 0;
  private readonly levels: Float64Array;
  private exact: ExactCheck | undefined;

  constructor(sequencing: Sequencing) {
    const size = sequencing.speed.length;
    this.sequencing = sequencing;
    this.jobs = new Remaining(sequencing.length);
    this.servers = new Remaining(size);
    this.order = new Int32Array(size);
    this.serverOf = new Int32Array(size);
    this.levels = new Float64Array(sequencing.length + 1);
  }

  /** How many jobs of the chain are not placed. As many servers are free. */
  get left(): number {
    return this.sequencing.length - this.depth;
  }

  /** Only jobs with a lower index than this may come next. */
  get eligible(): number {
    return this.depth < this.sequencing.opening ? this.sequencing.opening : this.sequencing.length;
  }

  /**
   * Empties the chain and gives each leaf the slowest server that suffices (section 5.1.1). That is safe because the
   * volume at a leaf does not depend on the order of the chain. Returns false if some leaf has no server.
   */
  start(target: number, exact?: ExactCheck): boolean {
    const { length, speed, total } = this.sequencing;
    this.target = target;
    this.exact = exact;
    this.tolerance = exact?.tolerance ?? 0;
    this.depth = 0;
    this.jobs.fill();
    this.servers.fill();
    this.level = target + total;
    let server = 0;
    for (let leaf = length; leaf < speed.length; leaf++, server++) {
      while (server < speed.length && !this.fits(leaf, server)) server++;
      if (server === speed.length) return false;
      this.servers.take(server);
      this.order[leaf] = leaf;
      this.serverOf[leaf] = server;
    }
    this.level = this.levels[0] = target;
    return true;
  }

  /** Whether the job, if it comes next, meets the target on this server. */
  fits(job: number, server: number): boolean {
    const excess = this.sequencing.need[job] - this.sequencing.speed[server] - this.level;
    if (excess > this.tolerance) return false;
    return excess < -this.tolerance || this.exact === undefined || this.exact.fits(this, job, server);
  }

  /** False only if the job misses the target on this server even at its latest start. */
  mayEverFit(job: number, server: number): boolean {
    const { need, speed, latest } = this.sequencing;
    return need[job] - speed[server] - latest[job] <= this.target + this.tolerance;
  }

  push(job: number, server: number): void {
    this.jobs.take(job);
    this.servers.take(server);
    this.order[this.depth++] = job;
    this.serverOf[job] = server;
    this.level = this.levels[this.depth] = this.level + this.sequencing.duration[job];
  }

  pop(): void {
    const job = this.order[--this.depth];
    this.jobs.restore(job);
    this.servers.restore(this.serverOf[job]);
    this.level = this.levels[this.depth];
  }
}
