<script setup lang="ts" generic="Value extends string">
import { useId } from "vue";

defineProps<{ label: string; options: Record<Value, string>; hideLabel?: boolean }>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div role="radiogroup" :aria-labelledby="id">
    <span :id="id" :class="hideLabel ? 'visually-hidden' : 'label'">{{ label }}</span>
    <div class="segments">
      <label v-for="(text, value) in options" :key="value">
        <input v-model="chosen" type="radio" :name="id" :value="value">
        {{ text }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.segments {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--vp-c-default-soft);
}

label {
  position: relative;
  flex: auto;
  padding: 0 12px;
  border-radius: 6px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 500;
  line-height: calc(var(--control-height) - 4px);
  text-align: center;
  white-space: nowrap;
}

@media (max-width: 600px) {
  label {
    padding: 0 8px;
  }
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 6px;
  appearance: none;
  cursor: pointer;
}

label:has(:checked) {
  background: var(--raised);
  box-shadow: 0 1px 2px rgb(0 0 0 / 18%);
  color: var(--vp-c-text-1);
}

@media (forced-colors: active) {
  label:has(:checked) {
    text-decoration: underline;
  }
}
</style>
