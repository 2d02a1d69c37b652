/** The largest inputs that are accepted. Anything larger is refused at once. */
export const limits = {
  /** Services in an instance. */
  services: 20_000,
  /** Names in all the `after` lists of an instance. */
  precedences: 1_000_000,
  /** Pools in an instance. A single server is a pool of one. */
  pools: 100_000,
  /** Servers in one pool. */
  serversInPool: 1_000_000_000,
  /** Digits in a numerator or a denominator, with any exponent written out. */
  digits: 20_000,
  /** Digits in all the numbers of an instance. */
  totalDigits: 10_000_000,
  /** Different resources in an instance. */
  resources: 16,
  /** Groups in a sample. */
  groups: 10_000,
} as const;
