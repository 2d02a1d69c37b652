/** The rules that choose which jobs to try next. Each keeps at least one completion of the chain, if there is any. */
import type { PartialChain } from "./state/partial-chain.js";

/** A list of ways to extend a partial chain. */
export class Moves {
  readonly job: Int32Array;
  readonly server: Int32Array;
  count = 0;

  constructor(capacity: number) {
    this.job = new Int32Array(capacity);
    this.server = new Int32Array(capacity);
  }

  add(job: number, server: number): void {
    this.job[this.count] = job;
    this.server[this.count++] = server;
  }
}

/**
 * A job that fits now on the slowest free server that it could ever use goes next, with no branching.
 *
 * Safe: in any completion it has this server or a faster one. Move it to the front, and hand its server to the job
 * that had this one. Every other job starts no earlier, on a server no slower.
 */
function gainsNothingByWaiting(chain: PartialChain, job: number, server: number): boolean {
  const slower = chain.servers.previous[server];
  return slower === chain.servers.end || !chain.mayEverFit(job, slower);
}

/**
 * Of two jobs that need the same server now, the costlier one goes first if it lasts at least as long.
 *
 * Safe: in a completion that starts with the cheaper one, exchange the two, leaving the servers in place. The jobs
 * between them start no earlier. The cheaper one starts no earlier than the costlier one did, on the same server.
 */
function dominates(chain: PartialChain, costlier: number, cheaper: number): boolean {
  const { durationRank } = chain.sequencing;
  return durationRank[costlier] >= durationRank[cheaper];
}

/**
 * Lists the jobs worth trying next, each on the slowest free server that suffices.
 *
 * Safe: if a completion gives the next job a faster server, exchange the two servers.
 */
export function listMoves(chain: PartialChain, moves: Moves): void {
  const { jobs, servers, eligible } = chain;
  moves.count = 0;
  let server = servers.first;
  for (let job = jobs.first; job < eligible; job = jobs.next[job]) {
    while (!chain.fits(job, server)) {
      server = servers.next[server];
      if (server === servers.end) return;
    }
    if (gainsNothingByWaiting(chain, job, server)) {
      moves.count = 0;
      moves.add(job, server);
      return;
    }
    while (moves.count > 0 && moves.server[moves.count - 1] === server) {
      if (!dominates(chain, job, moves.job[moves.count - 1])) break;
      moves.count--;
    }
    moves.add(job, server);
  }
}
