<script setup lang="ts">
/** Axes and a grid. What it holds is placed in percentages, so text keeps its size at any width. */
import { computed } from "vue";
import type { Axis } from "./axis.js";

const props = defineProps<{ x: Axis; y: Axis; xTitle: string; yTitle: string; height: number }>();
const gutter = computed(() => `${Math.max(2, ...props.y.ticks.map(({ label }) => label.length)) + 1.5}ch`);
const titled = (title: string, axis: Axis): string => (axis.isLogarithmic ? `${title}, logarithmic` : title);
</script>

<template>
  <div class="chart">
    <div class="row titles">
      <span>{{ titled(yTitle, y) }}</span>
      <slot name="legend" />
    </div>
    <div class="plot" :style="{ height: `${height}px`, marginLeft: gutter }">
      <div
        v-for="{ place, label } in y.ticks"
        :key="place"
        class="level"
        aria-hidden="true"
        :style="{ bottom: `${100 * place}%` }"
      >
        <span>{{ label }}</span>
      </div>
      <div
        v-for="{ place, label } in x.ticks"
        :key="place"
        class="mark"
        aria-hidden="true"
        :style="{ left: `${100 * place}%` }"
      >
        <span>{{ label }}</span>
      </div>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <g transform="matrix(1 0 0 -1 0 1)"><slot name="lines" /></g>
      </svg>
      <slot />
    </div>
    <div class="across">{{ titled(xTitle, x) }}</div>
  </div>
</template>

<style scoped>
.chart {
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 16px;
}

.titles {
  justify-content: space-between;
}

.plot {
  position: relative;
  margin: 12px 10px 22px 0;
  border: solid var(--vp-c-border);
  border-width: 0 0 1px 1px;
}

.level {
  position: absolute;
  width: 100%;
  border-top: 1px solid var(--grid);
}

.mark {
  position: absolute;
  height: 100%;
  border-left: 1px solid var(--grid);
}

.plot span {
  position: absolute;
  white-space: nowrap;
}

.level span {
  right: calc(100% + 6px);
  translate: 0 -50%;
}

.mark span {
  top: calc(100% + 4px);
  translate: -50% 0;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
  fill: none;
  stroke-width: 2;
  stroke-linejoin: round;
}

svg :deep(path) {
  vector-effect: non-scaling-stroke;
}

.across {
  text-align: right;
}
</style>
