<script setup lang="ts">
import { computed, type WritableComputedRef } from "vue";
import { type GoalForm, type Settings, TIME_LIMITS } from "../../sheet/sheet.js";
import { chosen, edit, isFaulty, issues, issuesIn, settings } from "../../state/editor.js";
import { cancel, isRunning, start } from "../../state/run.js";
import { counted, sentence } from "../../text.js";
import SegmentedChoice from "../common/SegmentedChoice.vue";
import TextField from "../common/TextField.vue";
import AlgorithmField from "./AlgorithmField.vue";

const props = defineProps<{ goal: GoalForm }>();

function goalField<Key extends keyof GoalForm>(key: Key): WritableComputedRef<GoalForm[Key]> {
  return computed({ get: () => props.goal[key], set: (value) => edit({ goal: { ...props.goal, [key]: value } }) });
}

function setting<Key extends keyof Settings>(key: Key): WritableComputedRef<Settings[Key]> {
  return computed({
    get: () => settings.value[key],
    set: (value) => {
      settings.value = { ...settings.value, [key]: value };
    },
  });
}

const minimize = goalField("minimize");
const maxPeriod = goalField("maxPeriod");
const maxLatency = goalField("maxLatency");
const shape = goalField("shape");
const replicate = goalField("replicate");
const algorithm = setting("algorithm");
const timeLimit = setting("timeLimit");

const canSolve = computed(() => !isFaulty.value && !chosen.value?.refusal);
const general = computed(() =>
  issues.value.flatMap(({ path, message }) => (path.length === 0 ? sentence(message) : [])),
);
const faultOf = (key: keyof GoalForm): string | undefined =>
  issuesIn("goal").find(({ path }) => path[0] === key)?.message;
</script>

<template>
  <form class="card" aria-label="Goal" @submit.prevent="canSolve && start('plan')">
    <h2>Goal</h2>
    <div class="fields">
      <SegmentedChoice v-model="minimize" label="Minimise" :options="{ period: 'Period', latency: 'Latency' }" />
      <TextField v-model="maxPeriod" label="Period at most" placeholder="No bound" :error="faultOf('maxPeriod')" />
      <TextField v-model="maxLatency" label="Latency at most" placeholder="No bound" :error="faultOf('maxLatency')" />
      <label>
        <span class="label">Shape</span>
        <select v-model="shape" class="control">
          <option value="any">Any</option>
          <option value="chain">Chain</option>
          <option value="bipartite">Bipartite</option>
        </select>
      </label>
      <AlgorithmField v-model="algorithm" />
      <label>
        <span class="label">Time limit</span>
        <select v-model="timeLimit" class="control">
          <option v-for="seconds in TIME_LIMITS" :key="seconds" :value="seconds">
            {{ counted(seconds, "second") }}
          </option>
        </select>
      </label>
    </div>
    <div class="row actions">
      <label class="check"><input v-model="replicate" type="checkbox">Replicate: several servers for a service</label>
      <div class="row">
        <button type="submit" class="button primary" :aria-disabled="!canSolve">Solve</button>
        <button type="button" class="button" :aria-disabled="isFaulty" @click="isFaulty || start('front')">
          Find the Pareto front
        </button>
        <button type="button" class="button" :aria-disabled="!isRunning" @click="cancel">Cancel</button>
      </div>
    </div>
    <p v-if="issues.length > 0" class="fault" role="status">
      Fix {{ counted(issues.length, "error") }} first.
      {{ general.join(" ") }}
    </p>
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 10px 12px;
}

.actions {
  justify-content: space-between;
  gap: 12px;
}

@media (max-width: 600px) {
  .fields {
    grid-auto-flow: dense;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .fields > :first-child,
  .fields > :nth-child(5) {
    grid-column: 1 / -1;
  }
}
</style>
