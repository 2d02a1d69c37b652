import type { PartialChain } from "./state/partial-chain.js";

const MAX_BYTES = 96 * 2 ** 20;
const FIRST_CAPACITY = 16;

/** A hash of `count` words. */
function hashWords(words: Int32Array, from: number, count: number): number {
  let hash = 0;
  for (let word = from; word < from + count; word++) {
    hash = Math.imul(hash ^ words[word], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Whether the set of servers at `a[i]` can be matched to the equally large set at `b[j]` so that none of the first is
 * faster than its partner. Sets are `count` words of bits, slowest server first.
 */
function noFaster(a: Int32Array, i: number, b: Int32Array, j: number, count: number): boolean {
  let lead = 0;
  for (let word = 0; word < count; word++) {
    const own = a[i + word];
    for (let differing = own ^ b[j + word]; differing !== 0; differing &= differing - 1) {
      lead += (own & differing & -differing) !== 0 ? 1 : -1;
      if (lead < 0) return false;
    }
  }
  return true;
}

/**
 * The partial chains that are known to have no completion. Whole states are compared, never hashes alone. The table
 * grows to a fixed size and then starts afresh, which costs time but no correctness.
 */
export class Nogoods {
  private readonly jobWords: number;
  private readonly serverWords: number;
  /** An entry is the next entry of its bucket, the jobs placed and the servers taken. Entry 0 stands for none. */
  private readonly stride: number;
  private entries: Int32Array;
  private targets = new Float64Array(FIRST_CAPACITY);
  private buckets = new Int32Array(FIRST_CAPACITY);
  private count = 1;
  private work = 0;

  constructor(
    private readonly chain: PartialChain,
    private readonly maxBytes: number = MAX_BYTES,
  ) {
    this.jobWords = chain.jobs.taken.length;
    this.serverWords = chain.servers.taken.length;
    this.stride = 1 + this.jobWords + this.serverWords;
    this.entries = new Int32Array(FIRST_CAPACITY * this.stride);
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /**
   * Whether the same jobs have failed before, with a target no lower, having taken servers no faster.
   *
   * Safe: the same jobs leave the same volume, so a completion of this chain would complete the one that failed.
   */
  covers(): boolean {
    const { entries, stride, jobWords, serverWords, chain } = this;
    for (let entry = this.buckets[this.bucketOf(chain.jobs.taken, 0)]; entry !== 0; entry = entries[entry * stride]) {
      if (this.targets[entry] < chain.target || !this.hasSameJobs(entry)) continue;
      if (noFaster(entries, entry * stride + 1 + jobWords, chain.servers.taken, 0, serverWords)) return true;
    }
    return false;
  }

  /** Records that the chain, as it stands, has no completion. It replaces an entry that it covers. */
  add(): void {
    if (this.count === this.targets.length) this.makeRoom();
    const { entries, stride, jobWords, serverWords, chain } = this;
    const bucket = this.bucketOf(chain.jobs.taken, 0);
    let entry = this.buckets[bucket];
    for (; entry !== 0; entry = entries[entry * stride]) {
      if (this.targets[entry] > chain.target || !this.hasSameJobs(entry)) continue;
      if (noFaster(chain.servers.taken, 0, entries, entry * stride + 1 + jobWords, serverWords)) break;
    }
    if (entry === 0) {
      entry = this.count++;
      entries[entry * stride] = this.buckets[bucket];
      this.buckets[bucket] = entry;
    }
    const at = entry * stride + 1;
    for (let word = 0; word < jobWords; word++) entries[at + word] = chain.jobs.taken[word];
    for (let word = 0; word < serverWords; word++) entries[at + jobWords + word] = chain.servers.taken[word];
    this.targets[entry] = chain.target;
  }

  private bucketOf(words: Int32Array, from: number): number {
    this.work += this.jobWords / 2;
    return hashWords(words, from, this.jobWords) & (this.buckets.length - 1);
  }

  private hasSameJobs(entry: number): boolean {
    const { taken } = this.chain.jobs;
    this.work += 3;
    for (let word = 0; word < this.jobWords; word++) {
      if (this.entries[entry * this.stride + 1 + word] !== taken[word]) return false;
    }
    return true;
  }

  private makeRoom(): void {
    const capacity = 4 * this.count;
    if (capacity * (4 * this.stride + 12) > this.maxBytes) {
      this.buckets.fill(0);
      this.count = 1;
      return;
    }
    const { entries, targets, stride } = this;
    this.entries = new Int32Array(capacity * stride);
    this.entries.set(entries);
    this.targets = new Float64Array(capacity);
    this.targets.set(targets);
    this.buckets = new Int32Array(capacity);
    for (let entry = 1; entry < this.count; entry++) {
      const bucket = this.bucketOf(entries, entry * stride + 1);
      this.entries[entry * stride] = this.buckets[bucket];
      this.buckets[bucket] = entry;
    }
  }
}
