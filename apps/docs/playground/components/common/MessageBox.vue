<script setup lang="ts">
import { computed } from "vue";
import { withoutFlags } from "../../advice.js";
import type { Notice } from "../../state/notice.js";
import { brief, sentence } from "../../text.js";

const MOST_LINES = 8;

const props = defineProps<Notice>();
const lines = computed(() => (props.detail ? props.detail.split("\n").map(withoutFlags) : []));

/** A line that starts with a place, such as the name of a file, is left as it is. */
function worded(line: string): string {
  return /^[a-z]+ /.test(line) ? sentence(brief(line, 1000)) : brief(line, 1000);
}

function selectAll({ target }: Event): void {
  (target as HTMLInputElement).select();
}
</script>

<template>
  <div class="message" :class="tone" :role="tone === 'error' ? 'alert' : 'status'">
    <strong>{{ sentence(brief(title, 300)) }}</strong>
    <p v-for="(line, at) in lines.slice(0, MOST_LINES)" :key="at">{{ worded(line) }}</p>
    <details v-if="lines.length > MOST_LINES">
      <summary>And {{ lines.length - MOST_LINES }} more</summary>
      <p v-for="(line, at) in lines.slice(MOST_LINES)" :key="at">{{ worded(line) }}</p>
    </details>
    <slot />
    <input v-if="link" class="control" type="text" readonly aria-label="Link" :value="link" @focus="selectAll">
  </div>
</template>

<style scoped>
.message {
  display: grid;
  gap: 4px;
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--vp-c-default-soft);
  font-size: 13px;
  line-height: 1.5;
}

strong {
  font-weight: 600;
}

summary {
  cursor: pointer;
}

.warning {
  background: var(--vp-c-warning-soft);
}

.error {
  background: var(--vp-c-danger-soft);
}
</style>
