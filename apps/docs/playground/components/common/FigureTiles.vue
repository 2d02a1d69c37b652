<script setup lang="ts">
interface Tile {
  readonly title: string;
  readonly value: string;
  readonly unit?: string;
  /** The same figure for the yardstick, and how the two compare. */
  readonly yardstick?: string;
  readonly text?: string;
  readonly isGain?: boolean;
}

defineProps<{ tiles: readonly Tile[] }>();
</script>

<template>
  <dl class="tiles">
    <div v-for="{ title, value, unit, yardstick, text, isGain } in tiles" :key="title">
      <dt class="label">{{ title }}</dt>
      <dd class="value"><strong>{{ value }}</strong> <span class="hint">{{ unit }}</span></dd>
      <dd v-if="yardstick" class="hint comparison">
        <span>{{ yardstick }}</span>
        <span :class="{ gain: isGain }">{{ text }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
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
  display: inline-block;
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
