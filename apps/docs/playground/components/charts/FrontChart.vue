<script setup lang="ts">
/** The front as a staircase. Its points are radio buttons, so the arrow keys walk along it. */
import { showFigure } from "@filterplan/formats";
import type { Units } from "@filterplan/model";
import { computed, useId } from "vue";
import { titleOf } from "../../text.js";
import type { TradeOff } from "../../worker/jobs/values.js";
import { axisFor } from "./axis.js";
import ChartFrame from "./ChartFrame.vue";

const props = defineProps<{ points: readonly TradeOff[]; complete: boolean; units?: Units }>();
const chosen = defineModel<number>({ required: true });
const id = useId();

const x = computed(() =>
  axisFor(
    props.points.map(({ period }) => period),
    4,
  ),
);
const y = computed(() =>
  axisFor(
    props.points.map(({ latency }) => latency),
    4,
  ),
);
const marks = computed(() =>
  props.points.map(({ period, latency }) => ({
    across: x.value.place(period),
    up: y.value.place(latency),
    label: `Period ${showFigure(period)}, latency ${showFigure(latency)}`,
  })),
);
const stairs = computed(() =>
  marks.value.map(({ across, up }, at) => (at === 0 ? `M${across} ${up}` : `H${across}V${up}`)).join(""),
);

/** Points can be too close to hit, so a click anywhere takes the nearest. */
function chooseNearest({ currentTarget, clientX, clientY }: MouseEvent): void {
  const area = currentTarget as HTMLElement;
  const { left, bottom, width, height } = area.getBoundingClientRect();
  const distances = marks.value.map(({ across, up }) =>
    Math.hypot(left + across * width - clientX, bottom - up * height - clientY),
  );
  chosen.value = distances.indexOf(Math.min(...distances));
  area.querySelectorAll("input")[chosen.value].focus();
}
</script>

<template>
  <ChartFrame :x="x" :y="y" :x-title="titleOf('period', units)" :y-title="titleOf('latency', units)" :height="220">
    <template #legend><span>Click a point, or use the arrow keys</span></template>
    <template #lines><path :d="`${stairs}H1`" :stroke-dasharray="complete ? undefined : '5 4'" /></template>
    <!-- biome-ignore lint/a11y/useKeyWithClickEvents: the radio buttons inside take the keys. -->
    <div class="points" role="radiogroup" aria-label="Points of the front" @click.self="chooseNearest">
      <input
        v-for="({ across, up, label }, at) in marks"
        :key="at"
        v-model="chosen"
        type="radio"
        :name="id"
        :value="at"
        :title="label"
        :aria-label="label"
        :style="{ left: `${100 * across}%`, bottom: `${100 * up}%` }"
      >
    </div>
  </ChartFrame>
</template>

<style scoped>
path {
  stroke: var(--vp-c-brand-1);
  stroke-width: 1.5;
  opacity: 0.6;
}

.points {
  position: absolute;
  inset: 0;
  cursor: pointer;
}

input {
  position: absolute;
  width: 11px;
  height: 11px;
  margin: 0;
  border: 2px solid var(--vp-c-brand-1);
  border-radius: 50%;
  background: var(--vp-c-bg);
  appearance: none;
  cursor: pointer;
  translate: -50% 50%;
}

input:checked {
  z-index: 1;
  width: 15px;
  height: 15px;
  background: var(--vp-c-brand-1);
  box-shadow: 0 0 0 5px var(--vp-c-brand-soft);
}
</style>
