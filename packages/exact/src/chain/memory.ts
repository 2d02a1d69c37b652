/** What the chain search remembers of each set of services that has made a prefix. Forgetting only costs time. */
import type { Outlook } from "./bounds.js";
import { dominates } from "./rules.js";

/** About 100 MB. */
const MOST_NUMBERS = 10_000_000;
const MOST_DEAD_ENDS_A_SET = 64;

export class Memory {
  private readonly sets = new Map<string, { outlook: Outlook; deadEnds: number[][] }>();
  private numbers = 0;

  /** `tolerance` lets footprints that differ by rounding alone count as equal. */
  constructor(private readonly tolerance: number) {}

  outlook(key: string, workOut: () => Outlook): Outlook {
    if (this.numbers > MOST_NUMBERS) {
      this.sets.clear();
      this.numbers = 0;
    }
    const known = this.sets.get(key);
    if (known) return known.outlook;
    const outlook = workOut();
    this.sets.set(key, { outlook, deadEnds: [] });
    this.numbers += 60 + key.length / 4 + outlook.loads.length;
    return outlook;
  }

  isDeadEnd(key: string, footprint: readonly number[]): boolean {
    return this.sets.get(key)?.deadEnds.some((other) => dominates(other, footprint, this.tolerance)) ?? false;
  }

  /** Records that no chain within the limits starts with this prefix. */
  addDeadEnd(key: string, footprint: readonly number[]): void {
    const known = this.sets.get(key);
    if (!known) return;
    const kept = known.deadEnds.filter((other) => !dominates(footprint, other, 0)).slice(0, MOST_DEAD_ENDS_A_SET - 1);
    this.numbers += (kept.length + 1 - known.deadEnds.length) * (10 + footprint.length);
    known.deadEnds = [footprint.slice(), ...kept];
  }
}
