import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { BatchResult, Campaign } from "@filterplan/experiments";
import { printable } from "@filterplan/formats";
import { InputError } from "@filterplan/model";
import { asInputError, describeError, warn } from "../io/messages.js";
import type { ExperimentFlags } from "./flags.js";
import { WORKER_FILE } from "./threads.js";

/** The finished batches of a campaign, in a JSON Lines file that grows by a line for each. */
export interface Checkpoint {
  /** Undefined where nothing can be kept. */
  readonly path?: string;
  /** The batches of earlier runs. */
  readonly saved: readonly BatchResult[];
  add(result: BatchResult): void;
  /** Removes the file, unless the user named it. */
  close(): void;
}

const MARK = '{"filterplanCheckpoint":1,';

/** Opens the file of `--checkpoint` or, without that flag, one in the user's cache that is named after the campaign. */
export function openCheckpoint(campaign: Campaign, { checkpoint, fresh = false }: ExperimentFlags): Checkpoint {
  const header = `${MARK}"campaign":${JSON.stringify(campaign)}}`;
  if (checkpoint !== undefined) return open(checkpoint, header, fresh);
  const path = pathInCache(header);
  try {
    return { ...open(path, header, fresh), close: () => rmSync(path, { force: true }) };
  } catch (error) {
    warn(`${describeError(error)}. An interrupted campaign will start again; --checkpoint names another place`);
    return { saved: [], add: () => {}, close: () => {} };
  }
}

function open(path: string, header: string, fresh: boolean): Checkpoint {
  const guarded = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw asInputError(error, `keep the checkpoint ${path}`);
    }
  };
  const saved = guarded(() => resume(path, header, fresh));
  const add = (result: BatchResult): void => guarded(() => appendFileSync(path, `\n${JSON.stringify(result)}`));
  return { path, saved, add, close: () => {} };
}

/** Reads the file's batches, or starts the file. Each line begins with its line break, so a torn one spoils no other. */
function resume(path: string, header: string, fresh: boolean): BatchResult[] {
  const notOurs = new InputError(`${printable(path)} is not a checkpoint; give --checkpoint another name`);
  if (existsSync(path) && !statSync(path).isFile()) throw notOurs;
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (text !== "" && !text.startsWith(MARK)) throw notOurs;
  if (fresh || text === "") {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, header);
    return [];
  }
  const [first, ...lines] = text.split(/\r?\n/);
  if (first !== header) {
    const advice = "repeat its settings, which are on its first line, or add --fresh to replace it";
    throw new InputError(`${printable(path)} is the checkpoint of another campaign; ${advice}`);
  }
  return lines.flatMap(parseLine);
}

function parseLine(line: string): BatchResult[] {
  try {
    const result = JSON.parse(line);
    return Array.isArray(result?.tallies) ? [result] : [];
  } catch {
    return [];
  }
}

/** The worker's code is a part of the name, so another build does not take up this one's work. */
function pathInCache(header: string): string {
  const digest = createHash("sha256").update(header).update(readFileSync(WORKER_FILE)).digest("hex");
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return join(cache, "filterplan", `campaign-${digest.slice(0, 16)}.jsonl`);
}
