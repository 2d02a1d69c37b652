<script setup lang="ts">
/** The value of the best plan coming down, and the proven bound coming up. */
import { computed } from "vue";
import type { Sample } from "../../state/run.js";
import { axisFor, linearAxis } from "./axis.js";
import ChartFrame from "./ChartFrame.vue";

/** A search that is over sooner after its first news, in seconds, leaves nothing to watch. */
const SHORTEST_CHARTED = 0.25;

const props = defineProps<{ history: readonly Sample[]; seconds: number; title: string }>();

const isCharted = computed(() => {
  const first = props.history.find(({ value, lowerBound }) => value || lowerBound);
  return first !== undefined && props.seconds - first.seconds >= SHORTEST_CHARTED;
});
const x = computed(() => linearAxis(0, Math.max(props.seconds, 0.1), 4));
// The first plan is any valid one. It can be so far off that it would flatten all that follows, so it goes once it is old.
const samples = computed(() => props.history.slice(props.history[1]?.seconds < props.seconds / 3 ? 1 : 0));
const y = computed(() =>
  axisFor(
    samples.value.flatMap(({ value, lowerBound }) => [value || [], lowerBound || []].flat()),
    3,
  ),
);

/** The corners of a staircase, from left to right. */
function stairs(key: "value" | "lowerBound"): string[] {
  return samples.value.flatMap(({ seconds, [key]: figure }, at) => {
    const until = samples.value[at + 1]?.seconds ?? props.seconds;
    return figure === undefined
      ? []
      : [seconds, until].map((time) => `${x.value.place(time)} ${y.value.place(figure)}`);
  });
}

const plan = computed(() => stairs("value"));
const bound = computed(() => stairs("lowerBound"));
const path = (corners: readonly string[]): string => (corners.length > 0 ? `M${corners.join("L")}` : "");
</script>

<template>
  <ChartFrame
    v-if="isCharted"
    :x="x"
    :y="y"
    x-title="Seconds"
    :y-title="title"
    :height="130"
    role="img"
    aria-label="The best plan and the lower bound over time"
  >
    <template #legend>
      <span class="row legend"><span class="key plan">Best plan</span><span class="key bound">Lower bound</span></span>
    </template>
    <template #lines>
      <path class="gap" :d="path([...plan, ...bound.slice(bound.length - plan.length).toReversed()])" />
      <path class="bound" :d="path(bound)" />
      <path class="plan" :d="path(plan)" />
    </template>
  </ChartFrame>
</template>

<style scoped>
.plan {
  --colour: var(--vp-c-brand-1);
  stroke: var(--colour);
}

.bound {
  --colour: var(--vp-c-text-2);
  stroke: var(--colour);
  stroke-dasharray: 5 4;
}

.key::before {
  height: 0;
  width: 16px;
  border-top: 2px solid var(--colour);
  border-radius: 0;
  background: none;
  vertical-align: middle;
}

.key.bound::before {
  border-top-style: dashed;
}

.gap {
  fill: var(--vp-c-brand-soft);
}
</style>
