/** The user's work, kept in the browser. Each tab has its own draft, and a new tab starts from the latest. */
import * as v from "valibot";
import type { Settings, Sheet } from "../sheet/sheet.js";

const KEY = "filterplan-draft-1";
const STORES = ["sessionStorage", "localStorage"] as const;

export interface Draft {
  readonly sheet: Sheet;
  readonly settings: Settings;
}

const row = <Key extends string>(...keys: Key[]) => v.objectWithRest(v.entriesFromList(keys, v.string()), v.string());

/** As much as the page needs to show a draft. The model judges the rest. */
const schema = v.object({
  sheet: v.looseObject({
    view: v.picklist(["size", "solve"]),
    services: v.array(row("id", "cost", "selectivity", "after")),
    servers: v.array(row("id")),
    goal: v.looseObject({ maxPeriod: v.string(), maxLatency: v.string() }),
    target: row(),
  }),
  settings: v.object({ algorithm: v.string(), timeLimit: v.number(), gap: v.number() }),
});

/** Tells whether it was kept. A browser may have no room, or allow no storage. */
export function saveDraft(draft: Draft): boolean {
  const text = JSON.stringify(draft);
  const kept = STORES.filter((store) => {
    try {
      // An older draft must not pass for this one.
      window[store].removeItem(KEY);
      window[store].setItem(KEY, text);
      return true;
    } catch {
      return false;
    }
  });
  return kept.length > 0;
}

export function loadDraft(): Draft | undefined {
  try {
    const draft = JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "null");
    return v.is(schema, draft) ? (draft as unknown as Draft) : undefined;
  } catch {
    return undefined;
  }
}
