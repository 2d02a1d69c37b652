/** The instance being edited, and its faults. It outlives the page's component, so a visit to the manual loses nothing. */
import type { Issue, Units } from "@filterplan/model";
import { computed, effectScope, shallowRef, type WritableComputedRef } from "vue";
import { DEFAULT_SETTINGS, type Settings, type Sheet } from "../sheet/sheet.js";
import { useJob } from "./use-job.js";

export const sheet = shallowRef<Sheet>();
export const settings = shallowRef<Settings>(DEFAULT_SETTINGS);

const check = effectScope(true).run(() => useJob("checkSheet", () => sheet.value, 120));

export const choices = computed(() => check?.output.value?.choices ?? []);
/** The algorithm that the settings name. `auto` is none. */
export const chosen = computed(() => choices.value.find(({ name }) => name === settings.value.algorithm));
export const issues = computed<readonly Issue[]>(() =>
  check?.error.value ? [{ path: [], message: check.error.value }] : (check?.output.value?.issues ?? []),
);
/** Whether the sheet is known to be wrong. An edit that is not yet checked may have mended it. */
export const isFaulty = computed(() => issues.value.length > 0 && !check?.pending.value);

export function setting<Key extends keyof Settings>(key: Key): WritableComputedRef<Settings[Key]> {
  return computed({
    get: () => settings.value[key],
    set: (value) => {
      settings.value = { ...settings.value, [key]: value };
    },
  });
}

/** An empty unit is none. */
export function editUnit(key: keyof Units, text: string): void {
  const entries = Object.entries({ ...sheet.value?.units, [key]: text }).filter(([, unit]) => unit !== "");
  edit({ units: entries.length > 0 ? Object.fromEntries(entries) : undefined });
}

export function edit(changes: Partial<Sheet>): void {
  if (sheet.value) sheet.value = { ...sheet.value, ...changes };
}

/** The faults under one key of the instance, with paths that start below it. */
export function issuesIn(key: keyof Sheet): Issue[] {
  return issues.value
    .filter(({ path }) => path[0] === key)
    .map(({ path, message }) => ({ path: path.slice(1), message }));
}
