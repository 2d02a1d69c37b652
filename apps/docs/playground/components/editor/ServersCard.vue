<script setup lang="ts">
import { freshId } from "../../sheet/edits.js";
import type { ServerRow } from "../../sheet/sheet.js";
import { edit, issuesIn, sheet } from "../../state/editor.js";
import EditableTable from "./EditableTable.vue";

const COLUMNS = [
  { key: "id", title: "Id", width: "auto" },
  { key: "speed", title: "Speed", width: "27%" },
  { key: "count", title: "Count", width: "27%", placeholder: "1" },
] as const;

const props = defineProps<{ rows: readonly ServerRow[] }>();

/** The first row takes the place of the default servers, so it starts with as many. */
function add(): void {
  const count = props.rows.length === 0 ? sheet.value?.services.length || 1 : 1;
  edit({ servers: [...props.rows, { id: freshId(props.rows, "S"), speed: "1", count: `${count}` }] });
}
</script>

<template>
  <section class="card" aria-label="Servers">
    <header>
      <h2>Servers</h2>
      <p v-if="rows.length === 0" class="hint">None are listed, so each service gets one of speed 1.</p>
      <p v-else class="hint">A server runs at most one service. A count makes a pool of identical servers.</p>
    </header>
    <EditableTable
      noun="server"
      :columns="COLUMNS"
      :rows="rows"
      :issues="issuesIn('servers')"
      @update="(index, row) => edit({ servers: rows.with(index, row) })"
      @add="add"
      @remove="edit({ servers: rows.toSpliced($event, 1) })"
    />
  </section>
</template>
