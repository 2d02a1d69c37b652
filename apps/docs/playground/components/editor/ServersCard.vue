<script setup lang="ts">
import { computed } from "vue";
import { serverColumns } from "../../sheet/columns.js";
import { followPool, freshId } from "../../sheet/edits.js";
import type { Row, Sheet } from "../../sheet/sheet.js";
import { edit, issuesIn } from "../../state/editor.js";
import EditableTable from "./EditableTable.vue";
import UnitField from "./UnitField.vue";

const WORDS = {
  size: {
    title: "Machines",
    noun: "pool",
    none: "None are listed, so there is one with 1 cpu for each service. Add yours.",
    some: "A pool is so many machines that are alike. The price and the resources are those of one machine.",
  },
  solve: {
    title: "Servers",
    noun: "server",
    none: "None are listed, so each service gets one of speed 1.",
    some: "A server runs at most one service. A count makes a pool of identical servers.",
  },
};

const props = defineProps<{ sheet: Sheet }>();
const emit = defineEmits<{ submit: [] }>();
const words = computed(() => WORDS[props.sheet.view]);
const columns = computed(() => serverColumns(props.sheet));

/** The first row takes the place of the default servers, so it starts with as many. */
function add(): void {
  const { services, servers } = props.sheet;
  const count = servers.length === 0 ? services.length || 1 : 1;
  edit({ servers: [...servers, { id: freshId(servers, "S"), speed: "1", count: `${count}` }] });
}

function remove(index: number): void {
  const { services } = props.sheet;
  const servers = props.sheet.servers.toSpliced(index, 1);
  edit({ servers, services: followPool(services, servers, props.sheet.servers[index].id) ?? services });
}

/** What the costs call the pool being edited. It lags while the id typed is empty or taken. */
let knownAs = "";

function enter(index: number): void {
  knownAs = props.sheet.servers[index].id;
}

function update(index: number, row: Row): void {
  const servers = props.sheet.servers.with(index, row);
  const followed = followPool(props.sheet.services, servers, knownAs, row.id);
  if (followed) knownAs = row.id;
  edit({ servers, services: followed ?? props.sheet.services });
}
</script>

<template>
  <section class="card" :aria-label="words.title">
    <header>
      <div class="row heading">
        <h2>{{ words.title }}</h2>
        <UnitField
          v-if="sheet.view === 'size'"
          of="price"
          label="Prices are in"
          placeholder="such as $/h"
          @submit="emit('submit')"
        />
      </div>
      <p class="hint">{{ sheet.servers.length === 0 ? words.none : words.some }}</p>
    </header>
    <EditableTable
      :noun="words.noun"
      :columns="columns"
      :is-for-size="sheet.view === 'size'"
      :rows="sheet.servers"
      :issues="issuesIn('servers')"
      @enter="enter"
      @update="update"
      @submit="emit('submit')"
      @add="add"
      @remove="remove"
    />
  </section>
</template>
