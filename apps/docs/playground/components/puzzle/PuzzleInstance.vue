<script setup lang="ts">
import { computed, nextTick } from "vue";
import { notice } from "../../state/notice.js";
import { borrow } from "../../state/open.js";
import { start } from "../../state/run.js";
import { desk } from "../../state/threads.js";
import { usePages } from "../../state/use-pages.js";
import type { Reduced } from "../../worker/jobs/puzzle.js";
import DataTable from "../common/DataTable.vue";
import DownloadButton from "../common/DownloadButton.vue";
import PageTurner from "../common/PageTurner.vue";
import PlanPanel from "../plan/PlanPanel.vue";

const PAGE = 12;

const props = defineProps<{ reduced: Reduced }>();
const { first, shown } = usePages(() => props.reduced.rows, PAGE);
const rows = computed(() => [
  ["Service", "Cost", "Selectivity", "Server", "Speed"],
  ...shown.value.map(({ service, cost, selectivity, server, speed }) => [service, cost, selectivity, server, speed]),
]);

async function handOver(): Promise<void> {
  borrow(props.reduced.sheet);
  notice.value = undefined;
  void start("plan");
  await nextTick();
  document.querySelector<HTMLElement>('form[aria-label="Goal"] [type="submit"]')?.focus();
}
</script>

<template>
  <div class="stack">
    <section class="card" aria-label="Instance">
      <header>
        <h2>Instance</h2>
        <p class="hint">
          Is there a {{ reduced.sheet.goal.shape === "chain" ? "chain" : "plan" }} with a
          {{ reduced.sheet.goal.minimize }} of at most <b>{{ reduced.threshold }}</b>? Numbers are rounded here, and
          exact in the instance.
        </p>
      </header>
      <DataTable label="The services and the servers" :rows="rows" :numbers="[1, 2, 4]" />
      <div class="row">
        <button type="button" class="button primary" @click="handOver">Solve it with the planner</button>
        <DownloadButton
          label="Instance"
          :name="reduced.sheet.name"
          suffix=".json"
          :write="() => desk.call('writeSheet', reduced.sheet)"
        />
        <PageTurner v-model="first" :total="reduced.rows.length" :size="PAGE" noun="rows" />
      </div>
    </section>
    <section v-if="reduced.plan" class="card" aria-label="The plan of the solution">
      <h2>The plan of the solution</h2>
      <PlanPanel :sheet="reduced.sheet" :plan="reduced.plan" />
    </section>
  </div>
</template>
