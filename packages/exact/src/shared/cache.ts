/** A table that starts afresh once it is full. The searches keep in it only what they can work out again. */
export class Cache<Key, Value> extends Map<Key, Value> {
  private used = 0;

  constructor(private readonly capacity: number) {
    super();
  }

  /** Records that the entries have grown by this much, in the unit of the capacity. */
  grow(amount: number): void {
    this.used += amount;
    if (this.used <= this.capacity) return;
    this.clear();
    this.used = 0;
  }
}
