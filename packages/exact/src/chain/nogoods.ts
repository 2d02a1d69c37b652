/** What the chain search remembers of each set of services that has made a prefix. */
import { Cache } from "../shared/cache.js";
import type { Suffix } from "./bounds/chain-bounds.js";
import { labelDominates } from "./dominance.js";

/** About 100 MB. */
const MOST_NUMBERS = 10_000_000;
const MOST_NOGOODS_A_SET = 64;

export class PrefixTable {
  private readonly sets = new Cache<string, { suffix: Suffix; nogoods: number[][] }>(MOST_NUMBERS);

  /** `tolerance` lets labels that differ by rounding alone count as equal. */
  constructor(private readonly tolerance: number) {}

  suffix(key: string, workOut: () => Suffix): Suffix {
    const known = this.sets.get(key);
    if (known) return known.suffix;
    const suffix = workOut();
    this.sets.grow(60 + key.length / 4 + suffix.loads.length);
    this.sets.set(key, { suffix, nogoods: [] });
    return suffix;
  }

  hasNogood(key: string, label: readonly number[]): boolean {
    return this.sets.get(key)?.nogoods.some((other) => labelDominates(other, label, this.tolerance)) ?? false;
  }

  /** Records that no chain within the limits starts with this prefix. */
  addNogood(key: string, label: number[]): void {
    const known = this.sets.get(key);
    if (!known) return;
    const kept = known.nogoods.filter((other) => !labelDominates(label, other, 0)).slice(0, MOST_NOGOODS_A_SET - 1);
    this.sets.grow((kept.length + 1 - known.nogoods.length) * (10 + label.length));
    known.nogoods = [label.slice(), ...kept];
  }
}
