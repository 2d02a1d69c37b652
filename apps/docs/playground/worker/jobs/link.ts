/** A link holds its instance in the fragment, deflated and in base64url, so that no server ever sees it. */
import { readInstance, writeInstance } from "@filterplan/formats";
import { quote } from "@filterplan/model";
import { algorithms } from "@filterplan/planner";
import { DEFAULT_SETTINGS, GAPS, type Settings, type Sheet, TIME_LIMITS } from "../../sheet/sheet.js";
import { instanceOf } from "../../sheet/to-instance.js";
import { sheetOf } from "../../sheet/to-sheet.js";

/** Characters of the packed instance, and bytes of the unpacked one. */
const LIMITS = { packed: 60_000, unpacked: 1_000_000 };

interface Shared {
  readonly sheet: Sheet;
  readonly settings: Settings;
}

export async function writeLink({ sheet, settings }: Shared): Promise<string> {
  const json = new Blob([await writeInstance(instanceOf(sheet))]);
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  if (json.size > LIMITS.unpacked || deflated.byteLength > 0.75 * LIMITS.packed) {
    throw new Error("the instance is too large for a link. Download it, and send the file");
  }
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(""));
  const instance = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const { algorithm, timeLimit, gap } = settings;
  const fields: Record<string, string> = sheet.view === "size" ? { view: "size", gap: `${gap}` } : { algorithm };
  return `${new URLSearchParams({ ...fields, seconds: `${timeLimit}`, instance })}`;
}

/** A link that names no view is for `solve`. */
export async function readLink(fragment: string): Promise<Shared> {
  const fields = new URLSearchParams(fragment);
  const algorithm = fields.get("algorithm") ?? DEFAULT_SETTINGS.algorithm;
  if (algorithm !== "auto" && !algorithms.some(({ name }) => name === algorithm)) {
    throw new Error(`there is no algorithm named ${quote(algorithm)}. The link may be from another release`);
  }
  const timeLimit = TIME_LIMITS.find((limit) => `${limit}` === fields.get("seconds")) ?? DEFAULT_SETTINGS.timeLimit;
  const gap = GAPS.find((share) => `${share}` === fields.get("gap")) ?? DEFAULT_SETTINGS.gap;
  const view = fields.get("view") === "size" ? "size" : "solve";
  const text = await inflate(fields.get("instance") ?? "");
  const instance = await readInstance(text, { target: view === "size" ? {} : undefined });
  return { sheet: sheetOf(instance, view), settings: { algorithm, timeLimit, gap } };
}

/** Unpacking stops at the limit, since a short link can hold a thousand times its length. */
async function inflate(packed: string): Promise<string> {
  const tooLarge = new Error("it holds more than a link may. Ask for the instance as a file");
  if (packed.length > LIMITS.packed) throw tooLarge;
  let size = 0;
  const meter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > LIMITS.unpacked) output.error(tooLarge);
      else output.enqueue(chunk);
    },
  });
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return await new Response(unpacked.pipeThrough(meter)).text();
  } catch {
    throw size > LIMITS.unpacked ? tooLarge : new Error("it is damaged or cut short. Copy the whole of it again");
  }
}
