<script setup lang="ts">
import { onUnmounted } from "vue";
import SegmentedChoice from "./components/common/SegmentedChoice.vue";
import GoalCard from "./components/editor/GoalCard.vue";
import ServersCard from "./components/editor/ServersCard.vue";
import ServicesCard from "./components/editor/ServicesCard.vue";
import SourceCard from "./components/editor/SourceCard.vue";
import OutcomeCard from "./components/outcome/OutcomeCard.vue";
import PuzzleView from "./components/puzzle/PuzzleView.vue";
import { sheet } from "./state/editor.js";
import { generation, mode } from "./state/open.js";
import { cancel } from "./state/run.js";
import { useArrivals } from "./state/use-arrivals.js";

const { isDragging } = useArrivals();
onUnmounted(cancel);
</script>

<template>
  <SegmentedChoice
    v-model="mode"
    class="modes"
    label="Start from"
    hide-label
    :options="{ pipeline: 'Plan a pipeline', puzzle: 'Reduce an RN3DM vector' }"
  />
  <div v-show="mode === 'pipeline'" class="columns">
    <div class="stack">
      <SourceCard />
      <template v-if="sheet">
        <ServicesCard :key="generation" :rows="sheet.services" :units="sheet.units" />
        <ServersCard :key="-generation" :rows="sheet.servers" />
      </template>
    </div>
    <div v-if="sheet" class="stack">
      <GoalCard :goal="sheet.goal" />
      <OutcomeCard :sheet="sheet" />
    </div>
  </div>
  <KeepAlive><PuzzleView v-if="mode === 'puzzle'" /></KeepAlive>
  <div v-if="isDragging" class="drop">Drop the file to open it</div>
</template>

<style scoped>
.modes {
  width: fit-content;
  margin: 16px 0;
}

.drop {
  position: fixed;
  inset: 12px;
  z-index: 100;
  display: grid;
  place-items: center;
  border: 2px dashed var(--vp-c-brand-1);
  border-radius: 16px;
  background: color-mix(in srgb, var(--vp-c-bg) 90%, transparent);
  color: var(--vp-c-brand-1);
  font-size: 22px;
  font-weight: 600;
  pointer-events: none;
}
</style>
