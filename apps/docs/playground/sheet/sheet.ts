import type { Criterion, Instance, Shape } from "@filterplan/model";

/** One row of a table, as typed. */
export type Row<Key extends string> = Readonly<Record<Key, string>>;
export type ServiceRow = Row<"id" | "cost" | "selectivity" | "after">;
export type ServerRow = Row<"id" | "speed" | "count">;

export interface GoalForm {
  readonly minimize: Criterion;
  /** Empty for no bound. */
  readonly maxPeriod: string;
  readonly maxLatency: string;
  readonly shape: Shape;
  readonly replicate: boolean;
}

/** An instance as it stands in the editor. Every cell is text, and may be wrong. An edit makes a new sheet. */
export interface Sheet extends Pick<Instance, "name" | "note" | "units"> {
  readonly services: readonly ServiceRow[];
  /** With none, each service gets a server of speed 1. */
  readonly servers: readonly ServerRow[];
  readonly goal: GoalForm;
}

/** What the planner is asked for: the best plan, or the whole period–latency front. */
export type Task = "plan" | "front";

/** How the planner is run. */
export interface Settings {
  readonly algorithm: string;
  /** In seconds. One of {@link TIME_LIMITS}. */
  readonly timeLimit: number;
}

export const TIME_LIMITS: readonly number[] = [1, 3, 10, 30, 60, 300];
export const DEFAULT_SETTINGS: Settings = { algorithm: "auto", timeLimit: 10 };
