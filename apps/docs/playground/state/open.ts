/** The ways in: an example, a file, a link, the draft. Each replaces the sheet only once it has been read without fault. */
import { computed, shallowRef } from "vue";
import { EXAMPLES, type ExampleName, FIRST_EXAMPLE } from "../sheet/examples.js";
import { DEFAULT_SETTINGS, type Settings, type Sheet, type View } from "../sheet/sheet.js";
import { counted, messageOf } from "../text.js";
import type { FileContent, Reading } from "../worker/jobs/read.js";
import { Interrupted } from "../worker/thread.js";
import { edit, settings, sheet } from "./editor.js";
import { notice } from "./notice.js";
import { clear, givenPlan, start } from "./run.js";
import { reader } from "./threads.js";

export const isPuzzle = shallowRef(false);
/** What is being read, if anything. */
export const opening = shallowRef<{ readonly what: string }>();
/** The file that the sheet came from. It can be read again with other choices. */
export const source = shallowRef<{ readonly reading: Reading; readonly content: FileContent }>();
/** How many sheets have been opened. */
export const generation = shallowRef(0);

const borrowed = shallowRef<{ readonly sheet: Sheet; readonly example?: ExampleName }>();
export const isBorrowed = computed(() => borrowed.value?.sheet === sheet.value);
export const example = computed(() => (isBorrowed.value ? borrowed.value?.example : undefined));
const exampleServers = computed(() => (borrowed.value?.example ? borrowed.value.sheet.servers : undefined));

export function openSheet(
  next: Sheet,
  nextSettings = { ...settings.value, algorithm: DEFAULT_SETTINGS.algorithm },
): void {
  clear();
  sheet.value = next;
  settings.value = nextSettings;
  source.value = undefined;
  isPuzzle.value = false;
  generation.value++;
}

/** Opens a sheet that is none of the user's work until they edit it, and so leaves their draft as it is. */
export function borrow(next: Sheet, from: { example?: ExampleName; settings?: Settings } = {}): void {
  borrowed.value = { sheet: next, example: from.example };
  openSheet(next, from.settings);
}

/** The sheet goes along to the other view, but an example gives way to one that suits it. */
export function openView(view: View): void {
  isPuzzle.value = false;
  if (view === sheet.value?.view) return;
  if (example.value || !sheet.value) return void openExample(FIRST_EXAMPLE[view]);
  clear();
  edit({ view });
  void start();
}

export function openExample(name: ExampleName): Promise<void> {
  return attempt("the example", async () => {
    borrow(await reader.call("readExample", name), { example: name });
    void start(EXAMPLES[name].task);
  });
}

export function openLink(fragment: string): Promise<void> {
  return attempt("the link", async () => {
    const shared = await reader.call("readLink", fragment);
    borrow(shared.sheet, shared);
    void start();
  });
}

export function openText(text: string): Promise<void> {
  return openFile(new File([text], ""));
}

/** What is `kept` takes the place of the file's own. */
export function openFile(file: File, choices: Partial<Reading> = {}, kept: Partial<Sheet> = {}): Promise<void> {
  const { view = "size", units, services = [] } = sheet.value ?? {};
  const reading: Reading = { member: 0, free: false, ...choices, file, sheet: { view, units, services } };
  const what = file.name || "the pasted text";
  return attempt(what, async () => {
    const content = await reader.call("readFile", reading);
    const lines = [...content.warnings];
    if ("changes" in content) {
      clear();
      edit(content.changes);
      if (content.kind === "plan") givenPlan.value = content.plan;
      else void start(undefined, content.kind === "set-up" ? content.setUp : undefined);
    } else {
      if (content.sheet) {
        const machines = kept.servers ? undefined : machinesFor(content.sheet);
        if (machines) lines.push("The machines are kept, since it lists none.");
        openSheet({ ...content.sheet, ...machines, ...kept });
        void start();
      }
      source.value = { reading, content };
    }
    const detail = lines.join("\n");
    notice.value = { tone: detail ? "warning" : "info", title: `Read ${describe(content)} from ${what}`, detail };
  });
}

/** Measurements name no machines, so they are sized on those that the user has given. */
function machinesFor(next: Sheet): Partial<Sheet> | undefined {
  const { servers = [], units: { price } = {} } = sheet.value ?? {};
  const areTheUsers = servers.length > 0 && servers !== exampleServers.value;
  if (next.view !== "size" || next.servers.length > 0 || !areTheUsers) return undefined;
  return { servers, units: price ? { ...next.units, price } : next.units };
}

export function stopOpening(): void {
  if (opening.value) reader.end();
}

function describe(content: FileContent): string {
  if (content.kind === "servers") return "the servers";
  if ("changes" in content) return "a plan";
  const count = content.sheet?.services.length;
  if (count === undefined) return "no instance";
  return counted(count, content.kind === "measurements" ? "measured step" : "service");
}

async function attempt(what: string, open: () => Promise<void>): Promise<void> {
  stopOpening();
  const mine = { what };
  opening.value = mine;
  notice.value = undefined;
  isPuzzle.value = false;
  try {
    await open();
  } catch (error) {
    if (error instanceof Interrupted) return;
    notice.value = { tone: "error", title: `Could not open ${what}`, detail: messageOf(error) };
  } finally {
    if (opening.value === mine) opening.value = undefined;
  }
}
