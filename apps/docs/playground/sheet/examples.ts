import type { Task } from "./sheet.js";

/** The examples on offer, each with the task that it shows best. */
export const EXAMPLES = {
  "web-text-cluster": { title: "Cleaning web text on 32 workers", task: "plan" },
  "web-text": { title: "Cleaning web text, one server a step", task: "plan" },
  "section-3-1": { title: "The paper, 3.1: different speeds", task: "plan" },
  "section-3-2": { title: "The paper, 3.2: precedence", task: "plan" },
  "trade-off": { title: "Period against latency, 7 services", task: "front" },
  "long-search": { title: "A harder search, 40 services", task: "plan" },
} as const satisfies Record<string, { title: string; task: Task }>;

export type ExampleName = keyof typeof EXAMPLES;
