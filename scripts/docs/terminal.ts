/** Runs `console` blocks as a reader would type them. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { ROOT } from "./pages.js";

/** In a clone, this builds the command and then runs it. Here it is built already. */
const THROUGH_PNPM = /^(npx -y pnpm@10|pnpm) (?=filterplan )/;
const SHOW_STATUS = "echo $?";

/** A folder that holds the examples, both in itself and in `examples/`, with `filterplan` on the PATH. */
export class Terminal {
  private readonly env: NodeJS.ProcessEnv;

  /** `checkout` is the one whose built command is run. */
  constructor(
    readonly folder: string,
    checkout: string = ROOT,
  ) {
    const bin = join(folder, ".bin");
    mkdirSync(bin, { recursive: true });
    symlinkSync(join(checkout, "apps/cli/dist/filterplan.cjs"), join(bin, "filterplan"));
    for (const place of [".", "examples"]) cpSync(join(ROOT, "examples"), join(folder, place), { recursive: true });
    const PATH = `${bin}${delimiter}${process.env.PATH}`;
    this.env = { PATH, HOME: folder, XDG_CACHE_HOME: folder, NO_COLOR: "1", LC_ALL: "C" };
  }

  /**
   * The block, with each `$ ` line followed by what it really prints.
   * @throws Error if a command fails with a status above 1, which means no plan, and the block does not show that status.
   */
  async replay(block: string): Promise<string> {
    const commands = [...block.matchAll(/^\$ ((?:.*\\\n)*.*)\n/gm)].map(([, command]) => command);
    if (!block.startsWith("$ ")) throw new Error(`a console block starts with "$ ", and this does not:\n${block}`);
    let [transcript, status] = ["", 0];
    for (const [k, command] of commands.entries()) {
      let output = `${status}\n`;
      if (command !== SHOW_STATUS) [output, status] = await this.run(command);
      if (status > 1 && command !== SHOW_STATUS && commands[k + 1] !== SHOW_STATUS) {
        throw new Error(`${command}\n${output}It ended with ${status}. If it should, add "$ ${SHOW_STATUS}" after it.`);
      }
      transcript += `$ ${command}\n${output}`;
    }
    return transcript;
  }

  private async run(command: string): Promise<[output: string, status: number]> {
    const script = `set -o pipefail; exec 2>&1; ${command.replace(THROUGH_PNPM, "")}`;
    const shell = spawn("bash", ["-c", script], {
      cwd: this.folder,
      env: this.env,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [output, [status]] = await Promise.all([text(shell.stdout), once(shell, "close")]);
    return [output.replace(/[^\n]$/, "$&\n"), status ?? 128];
  }
}
