<script setup lang="ts">
import { computed } from "vue";
import { serviceColumns } from "../../sheet/columns.js";
import { followId, freshId } from "../../sheet/edits.js";
import type { ServiceRow, Sheet } from "../../sheet/sheet.js";
import { edit, issuesIn } from "../../state/editor.js";
import { brief, counted } from "../../text.js";
import ColumnAdder from "./ColumnAdder.vue";
import EditableTable from "./EditableTable.vue";
import UnitField from "./UnitField.vue";

const props = defineProps<{ sheet: Sheet }>();
const emit = defineEmits<{ submit: [] }>();
const rows = computed(() => props.sheet.services);
const columns = computed(() => serviceColumns(props.sheet));
const isForSize = computed(() => props.sheet.view === "size");

const sample = computed(() => {
  const ids = rows.value.flatMap(({ id, sampledAs }) => (sampledAs === undefined ? [] : id));
  const items = props.sheet.sample?.groups.reduce((sum, { count }) => sum + count, 0);
  if (!items || ids.length === 0) return undefined;
  const which = ids.length === rows.value.length ? "all the services" : brief(ids.join(", "), 200);
  return `A sample of ${counted(items, "item")} says which are dropped by ${which}. Sizing takes it in place of their selectivities.`;
});

function add(): void {
  edit({ services: [...rows.value, { id: freshId(rows.value, "C"), cost: "1", selectivity: "1/2", after: "" }] });
}

function remove(index: number): void {
  const services = rows.value.toSpliced(index, 1);
  edit({ services: followId(services, rows.value[index].id) ?? services });
}

/** What the precedences call the service being edited. It lags while the id typed is empty or taken. */
let knownAs = "";

function enter(index: number): void {
  knownAs = rows.value[index].id;
}

function update(index: number, row: ServiceRow): void {
  const services = rows.value.with(index, row);
  const followed = followId(services, knownAs, row.id);
  if (followed) knownAs = row.id;
  edit({ services: followed ?? services });
}
</script>

<template>
  <section class="card" aria-label="Services">
    <header>
      <div class="row heading">
        <h2>Services</h2>
        <UnitField of="time" label="Costs are in" placeholder="such as ms" @submit="emit('submit')" />
      </div>
      <p class="hint">
        Cost is the time for one item at speed 1. Selectivity is the share passed on: 0.4, 2/5 or 40%.
        {{ isForSize ? "The resources are what one worker holds." : "" }}
        After lists the services that must come first.
      </p>
    </header>
    <EditableTable
      noun="service"
      :columns="columns"
      :is-for-size="isForSize"
      :rows="rows"
      :issues="issuesIn('services')"
      @enter="enter"
      @update="update"
      @submit="emit('submit')"
      @add="add"
      @remove="remove"
    >
      <ColumnAdder v-if="isForSize" :sheet="sheet" />
    </EditableTable>
    <p v-if="sample" class="hint">
      {{ sample }}
      <button type="button" class="link" @click="edit({ sample: undefined })">Remove the sample</button>
    </p>
  </section>
</template>
