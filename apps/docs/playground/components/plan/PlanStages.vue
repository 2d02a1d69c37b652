<script setup lang="ts">
import { showFigure, showPercent } from "@filterplan/formats";
import { computed } from "vue";
import type { StageView } from "../../worker/jobs/view.js";
import DataTable from "../common/DataTable.vue";

const props = defineProps<{ stages: readonly StageView[] }>();

const rows = computed(() => [
  ["Service", "Servers", "After", "Volume", "Time", "Busy"],
  ...props.stages.map(({ service, servers, after, volume, time, utilisation }) => [
    ...[service, servers, after],
    ...[showFigure(volume, 4), showFigure(time, 4), showPercent(utilisation)],
  ]),
]);
</script>

<template>
  <DataTable
    label="The stages of the plan"
    :rows="rows"
    :numbers="[3, 4, 5]"
    :is-marked="(at) => stages[at].bottleneck"
  />
</template>
