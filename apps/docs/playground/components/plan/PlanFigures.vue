<script setup lang="ts">
import { showFigure } from "@filterplan/formats";
import { type Baseline, type Figure, figureOfLog, logOfFigure, type Price, type Units } from "@filterplan/model";
import { computed } from "vue";
import { unitOf } from "../../text.js";

const LONGEST_FRACTION = 15;

const props = defineProps<{ price: Price; baseline?: Baseline; units?: Units }>();

function showThroughput(period: Figure, digits?: number): string {
  return period === 0 ? "∞" : showFigure(figureOfLog(-logOfFigure(period)), digits);
}

/** The exact value, where it is short and the rounded one falls short of it. */
function fractionOf(criterion: "period" | "latency"): string | undefined {
  const [value, exact] = [props.price[criterion], props.price.exact?.[criterion]];
  return exact && exact.length <= LONGEST_FRACTION && Number(showFigure(value)) !== value ? `= ${exact}` : undefined;
}

function comparison(gain: Figure | undefined): { text: string; isGain: boolean } {
  const log = gain === undefined ? Infinity : logOfFigure(gain);
  if (!Number.isFinite(log)) return { text: log > 0 ? "better" : "worse", isGain: log > 0 };
  if (Math.abs(log) < 1e-9) return { text: "same", isGain: false };
  const factor = showFigure(figureOfLog(Math.abs(log)), 3);
  return { text: `${factor === "1" ? "just" : `${factor}×`} ${log > 0 ? "better" : "worse"}`, isGain: log > 0 };
}

const tiles = computed(() => {
  const { price, baseline, units } = props;
  const tile = (title: string, criterion: "period" | "latency", show: typeof showFigure) => ({
    title,
    value: show(price[criterion]),
    written: baseline && show(baseline[criterion], 4),
    ...comparison(baseline?.gain[criterion === "period" ? "throughput" : "latency"]),
  });
  return [
    { ...tile("Period", "period", showFigure), unit: unitOf("period", units) || fractionOf("period") },
    { ...tile("Throughput", "period", showThroughput), unit: unitOf("throughput", units) },
    { ...tile("Latency", "latency", showFigure), unit: unitOf("latency", units) || fractionOf("latency") },
  ];
});
</script>

<template>
  <dl class="tiles">
    <div v-for="{ title, value, unit, written, text, isGain } in tiles" :key="title">
      <dt class="label">{{ title }}</dt>
      <dd class="value"><strong>{{ value }}</strong> <span class="hint">{{ unit }}</span></dd>
      <dd v-if="written" class="hint comparison">
        <span>As written {{ written }}</span>
        <span :class="{ gain: isGain }">{{ text }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px;
  margin: 0;
}

.tiles > div {
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}

dd {
  margin: 0;
}

strong {
  font-size: 22px;
  font-weight: 600;
  letter-spacing: -0.01em;
}

dd span {
  white-space: nowrap;
}

.comparison {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 8px;
}

.gain {
  color: var(--vp-c-brand-1);
  font-weight: 600;
}

@media (max-width: 600px) {
  .tiles {
    grid-template-columns: minmax(0, 1fr);
  }

  .tiles > div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
  }

  .comparison {
    width: 100%;
  }
}
</style>
