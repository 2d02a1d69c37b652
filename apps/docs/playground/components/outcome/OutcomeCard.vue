<script setup lang="ts">
import { computed } from "vue";
import type { Sheet } from "../../sheet/sheet.js";
import { isFaulty } from "../../state/editor.js";
import { givenPlan, run } from "../../state/run.js";
import MessageBox from "../common/MessageBox.vue";
import VerdictLine from "../common/VerdictLine.vue";
import PlanPanel from "../plan/PlanPanel.vue";
import FrontOutcome from "./FrontOutcome.vue";
import PlanOutcome from "./PlanOutcome.vue";
import { verdictOf } from "./verdict.js";

const props = defineProps<{ sheet: Sheet }>();
const isStale = computed(() => run.value && run.value.question.sheet !== props.sheet);
</script>

<template>
  <section class="card" aria-label="Result">
    <h2>{{ givenPlan ? "The plan from the file" : run?.question.task === "front" ? "Pareto front" : "Plan" }}</h2>
    <PlanPanel v-if="givenPlan && !isFaulty" :sheet="sheet" :plan="givenPlan" />
    <MessageBox v-else-if="run?.error" tone="error" title="The search failed" :detail="run.error" />
    <template v-else-if="run">
      <MessageBox
        v-if="isStale"
        tone="warning"
        title="This is for the pipeline before your changes. Solve again to bring it up to date"
      />
      <VerdictLine v-bind="verdictOf(run)" />
      <PlanOutcome v-if="run.question.task === 'plan'" :run="run" />
      <FrontOutcome v-else :run="run" />
    </template>
    <p v-else class="empty">Set the goal and press Solve. The plan appears here.</p>
  </section>
</template>
