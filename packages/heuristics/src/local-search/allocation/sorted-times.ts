/** The services by increasing cost over speed, kept in order as single times change. */
export class SortedTimes {
  readonly order: Int32Array;
  readonly placeOf: Int32Array;
  /** By place. */
  readonly time: Float64Array;
  /** The places before this one have not changed since the caller last raised it. */
  unchanged = 0;

  constructor(size: number) {
    this.order = Int32Array.from({ length: size }, (_, service) => service);
    this.placeOf = new Int32Array(size);
    this.time = new Float64Array(size);
  }

  load(times: Float64Array): void {
    this.order.sort((a, b) => times[a] - times[b]);
    this.order.forEach((service, place) => {
      this.put(place, service, times[service]);
    });
    this.unchanged = 0;
  }

  /** Returns how many places the service moved. */
  set(service: number, value: number): number {
    const { order, time } = this;
    const from = this.placeOf[service];
    let place = from;
    for (; place > 0 && time[place - 1] > value; place--) this.put(place, order[place - 1], time[place - 1]);
    for (; place + 1 < time.length && time[place + 1] < value; place++) {
      this.put(place, order[place + 1], time[place + 1]);
    }
    this.put(place, service, value);
    this.unchanged = Math.min(this.unchanged, from, place);
    return Math.abs(place - from);
  }

  private put(place: number, service: number, value: number): void {
    this.order[place] = service;
    this.time[place] = value;
    this.placeOf[service] = place;
  }
}
