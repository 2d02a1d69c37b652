/** The numbers `0..size − 1` in order, as a linked list whose removals are undone in reverse. `size` ends the list. */
export class Remaining {
  readonly end: number;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** One bit for each number removed. */
  readonly taken: Int32Array;

  constructor(size: number) {
    this.end = size;
    this.next = new Int32Array(size + 1);
    this.previous = new Int32Array(size + 1);
    this.taken = new Int32Array((size + 31) >> 5);
  }

  get first(): number {
    return this.next[this.end];
  }

  has(item: number): boolean {
    return (this.taken[item >> 5] & (1 << item)) === 0;
  }

  fill(): void {
    for (let item = 0; item <= this.end; item++) {
      this.next[item] = item === this.end ? 0 : item + 1;
      this.previous[item] = item === 0 ? this.end : item - 1;
    }
    this.taken.fill(0);
  }

  take(item: number): void {
    this.next[this.previous[item]] = this.next[item];
    this.previous[this.next[item]] = this.previous[item];
    this.taken[item >> 5] ^= 1 << item;
  }

  restore(item: number): void {
    this.next[this.previous[item]] = item;
    this.previous[this.next[item]] = item;
    this.taken[item >> 5] ^= 1 << item;
  }
}
