import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { printable } from "@filterplan/formats";
import { InputError } from "@filterplan/model";

/**
 * A file that is written beside its target and then renamed over it, so that the target is always whole.
 * The draft is made at the first write: a command that is killed during a long search leaves nothing behind.
 */
export class OutputFile {
  private target = "";
  private existing?: fs.Stats;
  private draft?: string;
  private descriptor?: number;

  constructor(
    private readonly path: string,
    private readonly inputs: readonly (string | undefined)[],
  ) {}

  /** Fails now, and not after the work, if the file cannot be written. */
  open(): void {
    const existing = fs.statSync(this.path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, so it is written in place. A folder fails here.
    if (existing && !existing.isFile()) {
      this.descriptor = fs.openSync(this.path, "w");
      return;
    }
    if (existing && this.inputs.some((input) => input !== undefined && isSameFile(input, existing))) {
      throw new InputError(`${printable(this.path)} is an input of this command; give -o another name`);
    }
    this.existing = existing;
    this.target = followLinks(this.path);
    for (const place of existing ? [this.target, dirname(this.target)] : [dirname(this.target)]) {
      fs.accessSync(place, fs.constants.W_OK);
    }
  }

  write(text: string): void {
    if (this.descriptor === undefined) {
      this.draft = join(dirname(this.target), `.filterplan-${randomUUID()}.tmp`);
      this.descriptor = fs.openSync(this.draft, "wx", this.existing?.mode);
      if (this.existing) fs.fchmodSync(this.descriptor, this.existing.mode);
    }
    fs.writeFileSync(this.descriptor, text);
  }

  commit(): void {
    if (this.draft === undefined || this.descriptor === undefined) return;
    fs.fsyncSync(this.descriptor);
    this.close();
    fs.renameSync(this.draft, this.target);
    this.draft = undefined;
  }

  /** Removes whatever was not committed. */
  discard(): void {
    this.close();
    if (this.draft !== undefined) fs.rmSync(this.draft, { force: true });
  }

  private close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

function isSameFile(input: string, { dev, ino }: fs.Stats): boolean {
  const stats = input === "-" ? fs.fstatSync(0) : fs.statSync(input, { throwIfNoEntry: false });
  return stats?.dev === dev && stats.ino === ino;
}

/** The file that a path leads to, whether or not it exists yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}
