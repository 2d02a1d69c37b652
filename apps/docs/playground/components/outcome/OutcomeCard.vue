<script setup lang="ts">
import { computed } from "vue";
import type { Sheet } from "../../sheet/sheet.js";
import { isFaulty } from "../../state/editor.js";
import { givenPlan, run } from "../../state/run.js";
import MessageBox from "../common/MessageBox.vue";
import VerdictLine from "../common/VerdictLine.vue";
import PlanPanel from "../plan/PlanPanel.vue";
import SizingOutcome from "../sizing/SizingOutcome.vue";
import FrontOutcome from "./FrontOutcome.vue";
import PlanOutcome from "./PlanOutcome.vue";
import SolveHints from "./SolveHints.vue";
import { verdictOf } from "./verdict.js";

const props = defineProps<{ sheet: Sheet }>();
const verb = computed(() => (props.sheet.view === "size" ? "Size" : "Solve"));
const isStale = computed(() => run.value && run.value.question.sheet !== props.sheet);
</script>

<template>
  <section class="card" aria-label="Result" tabindex="-1">
    <h2>
      {{
        givenPlan || run?.question.setUp
          ? "The plan from the file"
          : run?.question.task === "front"
            ? "Pareto front"
            : "Plan"
      }}
    </h2>
    <PlanPanel v-if="givenPlan && !isFaulty" :sheet="sheet" :plan="givenPlan" />
    <MessageBox v-else-if="run?.error" tone="error" title="The search failed" :detail="run.error" />
    <template v-else-if="run">
      <MessageBox
        v-if="isStale"
        tone="warning"
        :title="`This is for the pipeline before your changes. Press Enter or ${verb} to bring it up to date`"
      />
      <VerdictLine v-bind="verdictOf(run)" />
      <SolveHints v-if="run.answer && run.answer.task !== 'size'" :answer="run.answer" :sheet="run.question.sheet" />
      <SizingOutcome v-if="run.question.task === 'size'" :run="run" />
      <PlanOutcome v-else-if="run.question.task === 'plan'" :run="run" />
      <FrontOutcome v-else :run="run" />
    </template>
    <p v-else class="empty">Press {{ verb }}, or Enter in a cell. The plan appears here.</p>
  </section>
</template>
