import { Presets, SingleBar } from "cli-progress";

/** A count of finished instances. */
export interface Progress {
  advance(instances: number): void;
  stop(): void;
}

/** A bar with the time left, on standard error if that is a terminal. `done` instances were finished before. */
export function startProgress(total: number, done: number): Progress {
  const bar = new SingleBar(
    {
      format: "{bar} {percentage}% | {value}/{total} instances | {eta_formatted} left",
      barsize: 24,
      stream: process.stderr,
      clearOnComplete: true,
      // Line wrapping stays on, so that a killed process leaves the terminal as it found it.
      linewrap: true,
      // Batches differ a hundredfold in time, so the pace is taken over many.
      etaBuffer: 2000,
    },
    Presets.shades_classic,
  );
  bar.start(total, done);
  return { advance: (instances) => bar.increment(instances), stop: () => bar.stop() };
}

/** The same items, with neighbours far apart. Any stretch is then a fair sample, and the time left is a fair guess. */
export function spreadOut<T>(items: readonly T[]): T[] {
  const goldenRatio = (1 + Math.sqrt(5)) / 2;
  return items
    .map((item, index) => ({ item, key: (index * goldenRatio) % 1 }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
