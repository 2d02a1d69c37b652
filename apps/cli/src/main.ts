import { CommanderError } from "commander";
import { EXIT } from "./exit.js";
import { complain } from "./io/messages.js";
import { createProgram } from "./program.js";

// Each write reports its own failure, and nothing can be said of a failure of standard error.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CommanderError)) complain(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.plan : EXIT.badInput;
  });
