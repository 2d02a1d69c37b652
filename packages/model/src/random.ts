import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A stream of random numbers that depends on its seed alone. */
export interface Random {
  /** A number from 0 up to, but not including, 1. */
  float(): number;
  /** An integer from `least` to `most`, both included. */
  integer(least: number, most: number): number;
  /** The items in a random order, as a new array. */
  shuffled<T>(items: Iterable<T>): T[];
}

/** Starts the stream of a seed, which is any safe integer. */
export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus((seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x9e3779b1)) | 0);
  // Neighbouring seeds start in neighbouring states. A jump sets their streams far apart.
  generator.jump();
  return {
    float: () => uniformFloat64(generator),
    integer: (least, most) => uniformInt(generator, least, most),
    shuffled(items) {
      const list = [...items];
      for (let last = list.length - 1; last > 0; last--) {
        const chosen = uniformInt(generator, 0, last);
        [list[last], list[chosen]] = [list[chosen], list[last]];
      }
      return list;
    },
  };
}
