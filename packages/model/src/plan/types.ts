/** So many servers of a pool. */
export interface ServerCount {
  readonly id: string;
  readonly count: number;
}

/** One service of a plan, with the servers that it alone uses. */
export interface Stage {
  readonly service: string;
  readonly servers: readonly ServerCount[];
  /** Its direct predecessors. */
  readonly after: readonly string[];
}

/**
 * A DAG over the services, with servers for each. Plans that we make list their stages in an order that can run.
 * @category For users
 */
export interface Plan {
  readonly stages: readonly Stage[];
}
