import type { OutputFlags } from "../flags.js";

export const FORMATS = ["text", "csv", "json", "svg"] as const;

/** The flags of `filterplan experiment`, parsed. */
export interface ExperimentFlags extends OutputFlags<(typeof FORMATS)[number]> {
  readonly sizes?: number[];
  readonly repeats?: number;
  readonly seed?: number;
  readonly minimize: "period" | "latency";
  readonly precedence?: boolean;
  readonly workLimit?: number;
  readonly jobs?: number;
  readonly times?: boolean;
  readonly figures?: string;
  readonly checkpoint?: string;
  readonly fresh?: boolean;
}
