<script setup lang="ts">
/** A trade-off as a staircase. Its points are radio buttons, so the arrow keys walk along it. */
import type { Figure } from "@filterplan/model";
import { computed, useId } from "vue";
import { type Axis, axisFor } from "./axis.js";
import ChartFrame from "./ChartFrame.vue";

type Point = Readonly<Record<"across" | "up", Figure>>;

const props = defineProps<{
  label: string;
  /** From left to right. */
  points: readonly (Point & { readonly label: string })[];
  titles: Readonly<Record<keyof Point, string>>;
  /** Whether it is proven. Otherwise its line is dashed. */
  complete: boolean;
  /** Where the plan on show stands. */
  mark?: Point;
}>();
const chosen = defineModel<number>({ required: true });
const id = useId();

function axisOf(key: keyof Point): Axis {
  const all = props.mark ? [...props.points, props.mark] : props.points;
  return axisFor(
    all.map((point) => point[key]),
    4,
  );
}

const x = computed(() => axisOf("across"));
const y = computed(() => axisOf("up"));
const marks = computed(() =>
  props.points.map(({ across, up, label }) => ({ across: x.value.place(across), up: y.value.place(up), label })),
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
  <ChartFrame :x="x" :y="y" :x-title="titles.across" :y-title="titles.up" :height="220">
    <template #legend
      ><span class="row legend"
        ><span v-if="mark" class="key">This plan</span>Click a point, or use the arrow keys</span
      ></template
    >
    <template #lines><path :d="`${stairs}H1`" :stroke-dasharray="complete ? undefined : '5 4'" /></template>
    <!-- biome-ignore lint/a11y/useKeyWithClickEvents: the radio buttons inside take the keys. -->
    <div class="points" role="radiogroup" :aria-label="label" @click.self="chooseNearest">
      <input
        v-for="({ across, up, label: name }, at) in marks"
        :key="at"
        v-model="chosen"
        type="radio"
        :name="id"
        :value="at"
        :title="name"
        :aria-label="name"
        :style="{ left: `${100 * across}%`, bottom: `${100 * up}%` }"
      >
    </div>
    <div
      v-if="mark"
      class="plan"
      :style="{ left: `${100 * x.place(mark.across)}%`, bottom: `${100 * y.place(mark.up)}%` }"
    />
  </ChartFrame>
</template>

<style scoped>
path {
  stroke: var(--vp-c-brand-1);
  stroke-width: 1.5;
  opacity: 0.6;
}

.key::before,
.plan {
  border: 2px solid var(--bottleneck);
  border-radius: 50%;
}

.plan {
  position: absolute;
  z-index: 2;
  width: 23px;
  height: 23px;
  pointer-events: none;
  translate: -50% 50%;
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
