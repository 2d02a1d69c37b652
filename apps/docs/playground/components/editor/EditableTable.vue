<script setup lang="ts" generic="Key extends string">
import type { Issue } from "@filterplan/model";
import { computed, nextTick, useId, useTemplateRef } from "vue";
import type { Row } from "../../sheet/sheet.js";
import { usePages } from "../../state/use-pages.js";
import { counted, sentence } from "../../text.js";
import PageTurner from "../common/PageTurner.vue";

const PAGE = 12;

const props = defineProps<{
  noun: string;
  columns: readonly { key: Key; title: string; width: string; placeholder?: string }[];
  rows: readonly Row<Key>[];
  /** Their paths start with the index of the row, and then the key of the column. */
  issues: readonly Issue[];
}>();
const emit = defineEmits<{
  /** A cell of this row has taken the focus. */
  enter: [index: number];
  update: [index: number, row: Row<Key>];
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

const cellId = (index: number, key: string): string => `${id}-${index}-${key}`;

function faultAt(index: number, key: Key): string | undefined {
  return cellIssues.value.find(({ path }) => path[0] === index && path[1] === key)?.message;
}

function type(index: number, key: Key, { target }: Event): void {
  emit("update", index, { ...props.rows[index], [key]: (target as HTMLInputElement).value });
}

async function focusCell(index: number, key: string): Promise<void> {
  if (index < 0 || index >= props.rows.length) return;
  first.value = index;
  await nextTick();
  const cell = document.getElementById(cellId(index, key)) as HTMLInputElement | null;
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
    <table v-if="rows.length > 0" class="cells">
      <thead>
        <tr>
          <th v-for="{ key, title, width } in columns" :key="key" scope="col" :style="{ width }">{{ title }}</th>
          <th class="end" scope="col"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody v-for="(row, at) in shown" :key="first + at">
        <tr>
          <td v-for="{ key, title, placeholder } in columns" :key="key">
            <input
              :id="cellId(first + at, key)"
              type="text"
              autocomplete="off"
              autocapitalize="off"
              spellcheck="false"
              :value="row[key]"
              :placeholder="placeholder"
              :aria-label="`${title} of ${noun} ${first + at + 1}`"
              :aria-invalid="!!faultAt(first + at, key)"
              :aria-describedby="faultAt(first + at, key) && `${cellId(first + at, key)}-fault`"
              @focus="emit('enter', first + at)"
              @input="type(first + at, key, $event)"
              @keydown.up.prevent="focusCell(first + at - 1, key)"
              @keydown.down.prevent="focusCell(first + at + 1, key)"
            >
          </td>
          <td>
            <button type="button" :aria-label="`Remove ${noun} ${first + at + 1}`" @click="remove(first + at)">
              <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="m4 4 8 8M12 4l-8 8" /></svg>
            </button>
          </td>
        </tr>
        <template v-for="{ key, title } in columns" :key="key">
          <tr v-if="faultAt(first + at, key)">
            <td :id="`${cellId(first + at, key)}-fault`" class="fault" :colspan="columns.length + 1">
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
      <button type="button" class="link" @click="focusCell(Number(elsewhere[0].path[0]), `${elsewhere[0].path[1]}`)">
        Go to the first
      </button>
    </p>
    <div class="row">
      <button type="button" class="button add" @click="add">Add a {{ noun }}</button>
      <PageTurner v-model="first" :total="rows.length" :size="PAGE" :noun="`${noun}s`" />
    </div>
  </div>
</template>

<style scoped src="./editable-table.css"></style>
