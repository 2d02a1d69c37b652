import { messageOf } from "../text.js";
import { settings, sheet } from "./editor.js";
import { notice } from "./notice.js";
import { desk } from "./threads.js";

/** Copies a link to the sheet and its settings. The link is shown too, as a browser may refuse the copy. */
export async function share(): Promise<void> {
  if (!sheet.value) return;
  try {
    const url = new URL(location.href);
    url.hash = await desk.call("writeLink", { sheet: sheet.value, settings: settings.value });
    const title = (await copy(url.href)) ? "The link is copied" : "Copy this link";
    notice.value = { tone: "info", title, link: url.href };
  } catch (error) {
    notice.value = { tone: "error", title: "Could not make a link", detail: messageOf(error) };
  }
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
