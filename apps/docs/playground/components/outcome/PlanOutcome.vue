<script setup lang="ts">
import { computed } from "vue";
import type { Run } from "../../state/run.js";
import { desk } from "../../state/threads.js";
import { titleOf } from "../../text.js";
import type { PlanAnswer } from "../../worker/jobs/answer.js";
import ProgressChart from "../charts/ProgressChart.vue";
import DownloadButton from "../common/DownloadButton.vue";
import PlanPanel from "../plan/PlanPanel.vue";

const props = defineProps<{ run: Run }>();
const sheet = computed(() => props.run.question.sheet);
const answer = computed(() => props.run.answer as PlanAnswer | undefined);

const write = (): Promise<Blob> =>
  desk.call("writeAnswer", { sheet: sheet.value, answer: answer.value as PlanAnswer, format: "json" });
</script>

<template>
  <ProgressChart
    :history="run.history"
    :seconds="run.last.seconds"
    :title="titleOf(sheet.goal.minimize, sheet.units)"
  />
  <PlanPanel v-if="run.last.plan" :sheet="sheet" :plan="run.last.plan" :baseline="answer?.baseline">
    <DownloadButton label="Result (JSON)" :name="sheet.name" suffix=".result.json" :disabled="!answer" :write="write" />
  </PlanPanel>
  <div v-else-if="answer" class="row">
    <DownloadButton label="Result (JSON)" :name="sheet.name" suffix=".result.json" :write="write" />
  </div>
</template>
