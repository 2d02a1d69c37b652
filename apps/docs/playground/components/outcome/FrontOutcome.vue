<script setup lang="ts">
import { showFigure } from "@filterplan/formats";
import { computed, shallowRef } from "vue";
import type { Run } from "../../state/run.js";
import { desk } from "../../state/threads.js";
import { titleOf } from "../../text.js";
import type { FrontAnswer } from "../../worker/jobs/answer.js";
import StairChart from "../charts/StairChart.vue";
import DownloadButton from "../common/DownloadButton.vue";
import PlanPanel from "../plan/PlanPanel.vue";

const props = defineProps<{ run: Run }>();
const sheet = computed(() => props.run.question.sheet);
const answer = computed(() => props.run.answer as FrontAnswer | undefined);
const points = computed(() => props.run.last.points ?? []);
const marks = computed(() =>
  points.value.map(({ period, latency }) => ({
    across: period,
    up: latency,
    label: `Period ${showFigure(period)}, latency ${showFigure(latency)}`,
  })),
);

// The choice is held by its plan, since points come and go while the search runs.
const wanted = shallowRef<string>();
const chosen = computed({
  get: () =>
    Math.max(
      0,
      points.value.findIndex(({ plan }) => plan === wanted.value),
    ),
  set: (index) => {
    wanted.value = points.value[index]?.plan ?? wanted.value;
  },
});

const write = (format: "json" | "svg") => (): Promise<Blob> =>
  desk.call("writeAnswer", { sheet: sheet.value, answer: answer.value as FrontAnswer, format });
</script>

<template>
  <template v-if="points.length > 0">
    <StairChart
      v-model="chosen"
      label="Points of the front"
      :points="marks"
      :titles="{ across: titleOf('period', sheet.units), up: titleOf('latency', sheet.units) }"
      :complete="answer?.complete ?? false"
    />
    <div class="row">
      <h3 aria-live="polite">Point {{ chosen + 1 }} of {{ points.length }}</h3>
      <button type="button" class="button" aria-label="Previous point" :aria-disabled="chosen === 0" @click="chosen--">
        ‹
      </button>
      <button
        type="button"
        class="button"
        aria-label="Next point"
        :aria-disabled="chosen === points.length - 1"
        @click="chosen++"
      >
        ›
      </button>
    </div>
    <PlanPanel :sheet="sheet" :plan="points[chosen].plan">
      <DownloadButton
        label="Front (JSON)"
        :name="sheet.name"
        suffix=".front.json"
        :disabled="!answer"
        :write="write('json')"
      />
      <DownloadButton
        label="Front (SVG)"
        :name="sheet.name"
        suffix=".front.svg"
        :disabled="!answer"
        :write="write('svg')"
      />
    </PlanPanel>
  </template>
</template>

<style scoped>
h3 {
  flex: 1;
  font-size: 14px;
  font-weight: 600;
}
</style>
