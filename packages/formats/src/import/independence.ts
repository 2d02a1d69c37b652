/**
 * Finds pairs of filters that are far from independent, among the items that both saw.
 *
 * The rows of one item may lie anywhere in a trace, and memory is bounded. So we keep every row of a sample of the
 * items: those whose hash is under a threshold, which halves whenever the sample is full. The sample does not depend on
 * the order of the rows.
 */

const MOST_ROWS = 1 << 19;
/** Pairs are counted among this many filters, the first that appear. */
const MOST_FILTERS = 100;
/** Pearson's χ² that chance exceeds once in a million times, with one degree of freedom. */
const SIGNIFICANT = 24;
/** A correlation (the φ coefficient) from this size is far from independent. */
const STRONG_CORRELATION = 0.2;
/** So is a share that passes both filters which is off from the product of their selectivities by this factor. */
const STRONG_RATIO = 1.25;

export interface Dependence {
  readonly first: number;
  readonly second: number;
  /** The share that the second filter passes, of the items that the first passes, and of those that it drops. */
  readonly ifPassed: number;
  readonly ifDropped: number;
  readonly correlation: number;
}

export class OutcomeSample {
  /** A row is one integer: 45 bits of its item's hash, then 7 for its filter, then 1 for its outcome. */
  readonly #rows = new Float64Array(MOST_ROWS);
  #size = 0;
  #threshold = 2 ** 53;

  add(item: string, filter: number, passed: boolean): void {
    if (filter >= MOST_FILTERS) return;
    const row = hash(item) * 256 + filter * 2 + Number(passed);
    while (this.#size === MOST_ROWS && row < this.#threshold) this.#halve();
    if (row < this.#threshold) this.#rows[this.#size++] = row;
  }

  /** The pairs that are far from independent, the strongest first. */
  dependences(): Dependence[] {
    const tables = this.#pairTables();
    const found: Dependence[] = [];
    for (let pair = 0; pair < MOST_FILTERS ** 2; pair++) {
      const [neither, onlySecond, onlyFirst, both] = tables.subarray(4 * pair, 4 * pair + 4);
      const items = neither + onlySecond + onlyFirst + both;
      const [passFirst, passSecond] = [both + onlyFirst, both + onlySecond];
      const margins = passFirst * (items - passFirst) * passSecond * (items - passSecond);
      if (margins === 0) continue;
      const correlation = (both * neither - onlyFirst * onlySecond) / Math.sqrt(margins);
      const ratio = (both * items) / (passFirst * passSecond);
      const isFar = Math.abs(correlation) >= STRONG_CORRELATION || Math.max(ratio, 1 / ratio) >= STRONG_RATIO;
      if (!isFar || items * correlation ** 2 < SIGNIFICANT) continue;
      const [first, second] = [Math.floor(pair / MOST_FILTERS), pair % MOST_FILTERS];
      found.push({
        first,
        second,
        ifPassed: both / passFirst,
        ifDropped: onlySecond / (items - passFirst),
        correlation,
      });
    }
    return found.sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation));
  }

  /** For each pair of filters, how many items had each of the four outcomes. */
  #pairTables(): Uint32Array {
    const tables = new Uint32Array(4 * MOST_FILTERS ** 2);
    let item = -1;
    let outcomes: number[] = [];
    for (const row of this.#rows.subarray(0, this.#size).sort()) {
      const outcome = row % 256;
      if (row - outcome !== item) outcomes = [];
      item = row - outcome;
      // An item that a filter saw twice counts once.
      if (outcomes.length > 0 && outcomes[outcomes.length - 1] >> 1 === outcome >> 1) continue;
      for (const earlier of outcomes) {
        tables[4 * ((earlier >> 1) * MOST_FILTERS + (outcome >> 1)) + 2 * (earlier & 1) + (outcome & 1)]++;
      }
      outcomes.push(outcome);
    }
    return tables;
  }

  #halve(): void {
    this.#threshold = Math.floor(this.#threshold / 2);
    const kept = this.#rows.filter((row) => row < this.#threshold);
    this.#rows.set(kept);
    this.#size = kept.length;
  }
}

/** A 45-bit hash from two multiplicative ones. Its high bits, which choose the sample, are mixed once more. */
function hash(text: string): number {
  let high = 0x811c9dc5;
  let low = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    high = Math.imul(high ^ code, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ code, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return (Math.imul(high, 0xc2b2ae35) >>> 0) * 2 ** 13 + (low >>> 19);
}
