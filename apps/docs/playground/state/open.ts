/** The ways in: an example, a file, a link. Each replaces the sheet only once it has been read without fault. */
import { shallowRef } from "vue";
import { EXAMPLES, type ExampleName } from "../sheet/examples.js";
import { DEFAULT_SETTINGS, type Sheet } from "../sheet/sheet.js";
import { counted, messageOf } from "../text.js";
import type { FileContent, Reading } from "../worker/jobs/read.js";
import { Interrupted } from "../worker/thread.js";
import { edit, settings, sheet } from "./editor.js";
import { notice } from "./notice.js";
import { clear, givenPlan, start } from "./run.js";
import { reader } from "./threads.js";

export const mode = shallowRef<"pipeline" | "puzzle">("pipeline");
/** What is being read, if anything. */
export const opening = shallowRef<{ readonly what: string }>();
/** The file that the sheet came from. It can be read again with other choices. */
export const source = shallowRef<{ readonly reading: Reading; readonly content: FileContent }>();
/** The example that the sheet came from. */
export const example = shallowRef<ExampleName>();
/** How many sheets have been opened. */
export const generation = shallowRef(0);

export function openSheet(
  next: Sheet,
  nextSettings = { ...settings.value, algorithm: DEFAULT_SETTINGS.algorithm },
): void {
  clear();
  sheet.value = next;
  settings.value = nextSettings;
  source.value = undefined;
  example.value = undefined;
  generation.value++;
}

export function openExample(name: ExampleName): Promise<void> {
  return attempt("the example", async () => {
    openSheet(await reader.call("readExample", name));
    example.value = name;
    void start(EXAMPLES[name].task);
  });
}

/** A link starts no search: whoever wrote it does not get to spend the reader's time. */
export function openLink(fragment: string): Promise<void> {
  return attempt("the link", async () => {
    const shared = await reader.call("readLink", fragment);
    openSheet(shared.sheet, shared.settings);
  });
}

export function openText(text: string): Promise<void> {
  return openFile(new File([text], ""));
}

export function openFile(file: File, choices: Partial<Reading> = {}): Promise<void> {
  const reading: Reading = { member: 0, free: false, ...choices, file };
  const what = file.name || "the pasted text";
  return attempt(what, async () => {
    const content = await reader.call("readFile", reading);
    if ("changes" in content) {
      clear();
      edit(content.changes);
      if (content.kind === "plan") givenPlan.value = content.plan;
    } else {
      if (content.sheet) openSheet(content.sheet);
      source.value = { reading, content };
    }
    const detail = content.warnings.join("\n");
    notice.value = { tone: detail ? "warning" : "info", title: `Read ${describe(content)} from ${what}`, detail };
  });
}

export function stopOpening(): void {
  if (opening.value) reader.end();
}

function describe(content: FileContent): string {
  if (content.kind === "servers") return "the servers";
  if (content.kind === "plan") return "a plan";
  const count = content.sheet?.services.length;
  if (count === undefined) return "no instance";
  return counted(count, content.kind === "measurements" ? "measured step" : "service");
}

async function attempt(what: string, open: () => Promise<void>): Promise<void> {
  stopOpening();
  const mine = { what };
  opening.value = mine;
  notice.value = undefined;
  mode.value = "pipeline";
  try {
    await open();
  } catch (error) {
    if (error instanceof Interrupted) return;
    notice.value = { tone: "error", title: `Could not open ${what}`, detail: messageOf(error) };
  } finally {
    if (opening.value === mine) opening.value = undefined;
  }
}
