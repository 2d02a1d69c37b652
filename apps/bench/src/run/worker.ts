/** The entry of a child process: it runs each list of tasks that it is sent, and sends back the outcomes. */
import { perform, warmUp } from "./perform.js";
import type { Outcome, Task } from "./task.js";

process.on("message", async (tasks: Task[]) => {
  const outcomes: Outcome[] = [];
  for (const task of tasks) {
    await warmUp(task);
    outcomes.push(await perform(task));
  }
  process.send?.(outcomes);
});

// CP-SAT's threads would keep the process alive.
process.on("disconnect", () => process.exit());
