/**
 * A plan without its teams, in a form that is quick to change and to work out.
 *
 * The services are taken in order. One that lowers the volume, with the ancestors that it brings, joins the *spine*:
 * the growing set that later services can wait for. Each service waits for as much of the spine as suits its patience.
 */
export interface Sketch {
  /** Every service after those that it requires. */
  readonly order: number[];
  /** For each service, the weight of its running time against its waiting time. At 1, it finishes soonest. */
  readonly patience: number[];
  /** For each service, the slowest tier that its team may draw on. */
  readonly floor: number[];
}

/** As good as waiting for the whole spine. */
export const MOST_PATIENCE = 1e9;
