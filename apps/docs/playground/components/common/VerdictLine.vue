<script setup lang="ts">
import { brief } from "../../text.js";
import type { Verdict } from "./verdict.js";

defineProps<Verdict>();
</script>

<template>
  <div class="verdict" role="status">
    <strong :class="tone"><span v-if="tone === 'busy'" class="spinner" />{{ word }}</strong>
    <!-- While a search runs, its figures change too often to be read aloud. -->
    <p :aria-hidden="tone === 'busy'">{{ brief(text, 1000) }}</p>
  </div>
</template>

<style scoped>
.verdict {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 6px 10px;
}

p {
  flex: 1 1 260px;
}

strong {
  padding: 2px 10px;
  border-radius: 99px;
  background: var(--vp-c-default-soft);
  font-size: 13px;
  font-weight: 600;
}

.spinner {
  margin-right: 6px;
  vertical-align: -1px;
}

.proven {
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}

.open {
  background: var(--vp-c-warning-soft);
  color: var(--vp-c-warning-1);
}

.refuted {
  background: var(--vp-c-danger-soft);
  color: var(--vp-c-danger-1);
}
</style>
