/** What passes between the page and a worker. */
import type * as jobs from "./jobs/index.js";
import type { Update } from "./jobs/values.js";

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type Input<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type Output<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

export type Request =
  | { readonly id: number; readonly name: JobName; readonly input: unknown }
  | { readonly id: number; readonly cancel: true };

export type Reply = { readonly id: number } & (
  | { readonly update: Update }
  | { readonly output: unknown }
  | { readonly error: string }
);
