<script setup lang="ts">
const props = defineProps<{ total: number; size: number; noun: string }>();
const first = defineModel<number>({ required: true });

const number = (value: number): string => value.toLocaleString("en");

function turnTo(index: number): void {
  first.value = Math.max(0, Math.min(index, props.total - 1));
}
</script>

<template>
  <div v-if="total > size" class="row pages">
    <span class="hint" aria-live="polite"
      >{{ number(first + 1) }}–{{ number(Math.min(first + size, total)) }} of {{ number(total) }}</span
    >
    <button type="button" class="button" :aria-label="`First ${noun}`" :aria-disabled="first === 0" @click="turnTo(0)">
      «
    </button>
    <button
      type="button"
      class="button"
      :aria-label="`Previous ${noun}`"
      :aria-disabled="first === 0"
      @click="turnTo(first - size)"
    >
      ‹
    </button>
    <button
      type="button"
      class="button"
      :aria-label="`Next ${noun}`"
      :aria-disabled="first + size >= total"
      @click="turnTo(first + size)"
    >
      ›
    </button>
    <button
      type="button"
      class="button"
      :aria-label="`Last ${noun}`"
      :aria-disabled="first + size >= total"
      @click="turnTo(total)"
    >
      »
    </button>
  </div>
</template>

<style scoped>
.pages {
  justify-content: end;
  gap: 4px;
  margin-left: auto;
}

.hint {
  margin-right: 4px;
}

.button {
  width: var(--control-height);
  padding: 0;
}
</style>
