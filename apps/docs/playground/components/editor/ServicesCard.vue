<script setup lang="ts">
import type { Units } from "@filterplan/model";
import { followId, freshId } from "../../sheet/edits.js";
import type { ServiceRow } from "../../sheet/sheet.js";
import { edit, issuesIn } from "../../state/editor.js";
import { unitOf } from "../../text.js";
import EditableTable from "./EditableTable.vue";

const COLUMNS = [
  { key: "id", title: "Id", width: "30%" },
  { key: "cost", title: "Cost", width: "15%" },
  { key: "selectivity", title: "Selectivity", width: "23%" },
  { key: "after", title: "After", width: "auto" },
] as const;

const props = defineProps<{ rows: readonly ServiceRow[]; units?: Units }>();

function add(): void {
  edit({ services: [...props.rows, { id: freshId(props.rows, "C"), cost: "1", selectivity: "1/2", after: "" }] });
}

function remove(index: number): void {
  const services = props.rows.toSpliced(index, 1);
  edit({ services: followId(services, props.rows[index].id) ?? services });
}

/** What the precedences call the service being edited. It lags while the id typed is empty or taken. */
let knownAs = "";

function enter(index: number): void {
  knownAs = props.rows[index].id;
}

function update(index: number, row: ServiceRow): void {
  const services = props.rows.with(index, row);
  const followed = followId(services, knownAs, row.id);
  if (followed) knownAs = row.id;
  edit({ services: followed ?? services });
}
</script>

<template>
  <section class="card" aria-label="Services">
    <header>
      <h2>Services</h2>
      <p class="hint">
        Cost is the time for one item at speed 1{{ units?.time ? `, in ${unitOf("latency", units)}` : "" }}. Selectivity
        is the share passed on: 0.4, 2/5 or 40%. After lists the services that must come first.
      </p>
    </header>
    <EditableTable
      noun="service"
      :columns="COLUMNS"
      :rows="rows"
      :issues="issuesIn('services')"
      @enter="enter"
      @update="update"
      @add="add"
      @remove="remove"
    />
  </section>
</template>
