<script setup lang="ts" generic="Item extends Row">
import type { Issue } from "@filterplan/model";
import { computed, nextTick, useId, useTemplateRef } from "vue";
import { type Column, keyOf } from "../../sheet/columns.js";
import type { Row } from "../../sheet/sheet.js";
import { usePages } from "../../state/use-pages.js";
import { useWidth } from "../../state/use-width.js";
import { brief, counted, sentence } from "../../text.js";
import PageTurner from "../common/PageTurner.vue";

const PAGE = 12;
/** Of the button that removes a row, in pixels. */
const END = 28;
/** In pixels, a digit and the padding of a cell. A number with more digits than `MOST_DIGITS` wraps. */
const DIGIT = 8.6;
const PADDING = 14;
const MOST_DIGITS = 14;

const props = defineProps<{
  noun: string;
  columns: readonly Column[];
  /** Whether to show the columns that only `size` reads. One with a fault is shown in any case. */
  isForSize: boolean;
  rows: readonly Item[];
  /** Their paths start with the index of the row, and then the key of the column. */
  issues: readonly Issue[];
}>();
const emit = defineEmits<{
  /** A cell of this row has taken the focus. */
  enter: [index: number];
  update: [index: number, row: Item];
  submit: [];
  add: [];
  remove: [index: number];
}>();

const id = useId();
const root = useTemplateRef("root");
const { first, shown } = usePages(() => props.rows, PAGE);
const cellIssues = computed(() => props.issues.filter(({ path }) => Number(path[0]) < props.rows.length));
const elsewhere = computed(() =>
  cellIssues.value.filter(({ path }) => Number(path[0]) < first.value || Number(path[0]) >= first.value + PAGE),
);

const visible = computed(() =>
  props.columns
    .filter(
      ({ key, isForSize }) => props.isForSize || !isForSize || props.issues.some(({ path }) => keyOf(path) === key),
    )
    .map((column) => ({ ...column, width: widthOf(column) })),
);

/** A number that is broken across lines is easily misread, so its column widens. */
function widthOf({ key, width, grows }: Column): number {
  if (grows) return width;
  const digits = Math.max(0, ...shown.value.map((row) => row[key]?.length ?? 0));
  return Math.max(width, Math.ceil(PADDING + DIGIT * Math.min(digits, MOST_DIGITS)));
}

const room = useWidth(root);
const isStacked = computed(() => room.value < visible.value.reduce((sum, { width }) => sum + width, END));

const cellId = (index: number, key: string): string =>
  `${id}-${index}-${props.columns.findIndex((column) => column.key === key)}`;

function faultAt(index: number, key: string): string | undefined {
  return cellIssues.value.find(({ path }) => path[0] === index && keyOf(path) === key)?.message;
}

function type(index: number, key: string, event: Event): void {
  const cell = event.target as HTMLTextAreaElement;
  // A cell that is copied from a spreadsheet brings a line break along.
  const isPasted = (event as InputEvent).inputType === "insertFromPaste";
  if (isPasted && cell.value.includes("\n")) cell.value = cell.value.replace(/\s*\n\s*/g, " ").trim();
  emit("update", index, { ...props.rows[index], [key]: cell.value });
}

/** Enter is heard here and not as a key, since a phone's keyboard may send no keys. */
function submitOnEnter(event: InputEvent): void {
  if (event.inputType !== "insertLineBreak") return;
  event.preventDefault();
  emit("submit");
}

async function focusCell(index: number, key: string): Promise<void> {
  if (index < 0 || index >= props.rows.length) return;
  first.value = index;
  await nextTick();
  const cell = document.getElementById(cellId(index, key)) as HTMLTextAreaElement | null;
  cell?.focus();
  cell?.select();
}

async function add(): Promise<void> {
  emit("add");
  await nextTick();
  await focusCell(props.rows.length - 1, props.columns[0].key);
}

async function remove(index: number): Promise<void> {
  emit("remove", index);
  await nextTick();
  if (index >= props.rows.length) root.value?.querySelector<HTMLElement>(".add")?.focus();
}
</script>

<template>
  <div ref="root" class="stack tight">
    <table v-if="rows.length > 0" class="cells" :class="{ stacked: isStacked }">
      <thead>
        <tr>
          <th
            v-for="{ key, title, width, grows } in visible"
            :key="key"
            scope="col"
            :style="{ width: grows ? 'auto' : `${width}px` }"
          >
            {{ brief(title, 40) }}
          </th>
          <th scope="col" :style="{ width: `${END}px` }"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody v-for="(row, at) in shown" :key="first + at">
        <tr>
          <td
            v-for="{ key, title, width, grows, placeholder } in visible"
            :key="key"
            :class="{ grows }"
            :style="{ '--least': `${width}px` }"
            :data-title="brief(title, 40)"
          >
            <div class="cell" :data-text="row[key]">
              <textarea
                :id="cellId(first + at, key)"
                rows="1"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="go"
                :value="row[key]"
                :placeholder="placeholder"
                :aria-label="`${title} of ${noun} ${first + at + 1}`"
                :aria-invalid="!!faultAt(first + at, key)"
                :aria-describedby="faultAt(first + at, key) && `${cellId(first + at, key)}-fault`"
                @focus="emit('enter', first + at)"
                @beforeinput="submitOnEnter"
                @input="type(first + at, key, $event)"
                @keydown.up.prevent="focusCell(first + at - 1, key)"
                @keydown.down.prevent="focusCell(first + at + 1, key)"
              />
            </div>
          </td>
          <td class="end">
            <button type="button" :aria-label="`Remove ${noun} ${first + at + 1}`" @click="remove(first + at)">
              <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="m4 4 8 8M12 4l-8 8" /></svg>
            </button>
          </td>
        </tr>
        <template v-for="{ key, title } in visible" :key="key">
          <tr v-if="faultAt(first + at, key)">
            <td :id="`${cellId(first + at, key)}-fault`" class="fault" :colspan="visible.length + 1">
              {{ title }}: {{ faultAt(first + at, key) }}.
            </td>
          </tr>
        </template>
      </tbody>
    </table>
    <p v-for="{ message } in issues.filter(({ path }) => path.length === 0)" :key="message" class="fault">
      {{ sentence(message) }}
    </p>
    <p v-if="elsewhere.length > 0" class="fault">
      {{ counted(elsewhere.length, "error") }} on other pages.
      <button type="button" class="link" @click="focusCell(Number(elsewhere[0].path[0]), keyOf(elsewhere[0].path))">
        Go to the first
      </button>
    </p>
    <div class="row">
      <button type="button" class="button add" @click="add">Add a {{ noun }}</button>
      <slot />
      <PageTurner v-model="first" :total="rows.length" :size="PAGE" :noun="`${noun}s`" />
    </div>
  </div>
</template>

<style scoped src="./editable-table.css"></style>
