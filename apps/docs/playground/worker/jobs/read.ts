/** Tells what a file holds by trying the readers in turn. If none takes it, its faults are those of an instance. */
import { importMeasurements, type ReadOptions, readInstances, readPlan, readServers } from "@filterplan/formats";
import { InputError, type Plan } from "@filterplan/model";
import { goalFormOf, serverRowsOf, sheetOf } from "../../sheet/convert.js";
import type { Sheet } from "../../sheet/sheet.js";
import { type Packed, pack } from "./values.js";

const MOST_MEMBERS = 100;
const MOST_WARNINGS = 100;

/** A file, with the choices that can be made in reading it. */
export interface Reading {
  readonly file: File;
  /** Which instance of a batch, from 0. */
  readonly member: number;
  /** Whether measured steps may be reordered. */
  readonly free: boolean;
}

type Content =
  | { readonly kind: "measurements"; readonly sheet: Sheet }
  | { readonly kind: "instances"; readonly sheet?: Sheet; readonly members: readonly string[] }
  | { readonly kind: "servers"; readonly changes: Partial<Sheet> }
  | { readonly kind: "plan"; readonly changes: Partial<Sheet>; readonly plan: Packed<Plan> };

export type FileContent = Content & { readonly warnings: readonly string[] };

type Reader = (reading: Reading, options: ReadOptions) => Promise<Content>;

export async function readFile(reading: Reading): Promise<FileContent> {
  const faults = new Map<Reader, InputError>();
  // The reader of servers also takes those of a whole instance, and would hide that instance's faults.
  const hasServices = /services|selectivity/i.test(await reading.file.slice(0, 2 ** 20).text());
  for (const reader of [asMeasurements, asInstances, asPlan, ...(hasServices ? [] : [asServers])]) {
    const warnings: string[] = [];
    const onWarning = (warning: string): unknown => warnings.length < MOST_WARNINGS && warnings.push(warning);
    try {
      return { ...(await reader(reading, { name: reading.file.name || undefined, onWarning })), warnings };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.set(reader, error);
    }
  }
  throw faults.get(asInstances);
}

async function asMeasurements({ file, free }: Reading, options: ReadOptions): Promise<Content> {
  const instance = await importMeasurements(chunksOf(file), { ...options, free: free ? "all" : undefined });
  return { kind: "measurements", sheet: sheetOf(instance) };
}

async function asInstances({ file, member }: Reading, options: ReadOptions): Promise<Content> {
  const members: string[] = [];
  let sheet: Sheet | undefined;
  for await (const item of readInstances(chunksOf(file), options)) {
    if (members.length === MOST_MEMBERS) {
      options.onWarning?.(`only the first ${MOST_MEMBERS} instances are listed. The command line solves a whole batch`);
      break;
    }
    if (members.length === member) {
      if ("error" in item) options.onWarning?.(item.error.message);
      else sheet = sheetOf(item.instance);
    }
    members.push("error" in item ? "cannot be read" : (item.instance.name ?? "no name"));
  }
  return { kind: "instances", sheet, members };
}

async function asPlan({ file }: Reading, options: ReadOptions): Promise<Content> {
  const { plan, goal, servers } = await readPlan(chunksOf(file), options);
  const changes = { ...(goal && { goal: goalFormOf(goal) }), ...(servers && { servers: serverRowsOf(servers) }) };
  return { kind: "plan", changes, plan: pack(plan) };
}

async function asServers({ file }: Reading, options: ReadOptions): Promise<Content> {
  return { kind: "servers", changes: { servers: serverRowsOf(await readServers(chunksOf(file), options)) } };
}

/** A long trace is never held whole. */
async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  const size = 2 ** 20;
  for (let start = 0; start < file.size; start += size) {
    yield new Uint8Array(await file.slice(start, start + size).arrayBuffer());
  }
}
