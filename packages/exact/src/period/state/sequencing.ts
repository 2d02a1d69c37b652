/**
 * The least period as a problem of one-machine scheduling.
 *
 * Some optimal plan is a chain of the filters with the expanders as leaves at its end (Proposition 3). In logarithms,
 * a filter is a job of duration −log σ, and jobs run back to back. For a period K the clock, called the level, starts
 * at log K. A job may start on a server once `level + log speed ≥ log cost`.
 */
export interface Sequencing {
  /** Jobs `0..length − 1` form the chain. The others are leaves, which all start when the chain ends. */
  readonly length: number;
  /** Jobs `0..opening − 1` must come before the rest of the chain. */
  readonly opening: number;
  /** The log of each job's cost. It increases within the opening, the rest of the chain, and the leaves. */
  readonly need: Float64Array;
  readonly duration: Float64Array;
  /** Orders the durations as their exact values do. */
  readonly durationRank: ArrayLike<number>;
  /** The latest start of each job, counted from the start of the chain. */
  readonly latest: Float64Array;
  /** The sum of the durations. */
  readonly total: number;
  /** The log of each server's speed, in increasing order. There are as many servers as jobs. */
  readonly speed: Float64Array;
}

/** A solution of a {@link Sequencing}. */
export interface Schedule {
  /** The jobs of the chain in order, then the leaves. */
  readonly order: readonly number[];
  /** The server of each job. */
  readonly serverOf: readonly number[];
  /** The log of its period. */
  readonly value: number;
}
