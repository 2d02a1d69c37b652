<script setup lang="ts">
import { editUnit, sheet } from "../../state/editor.js";

defineProps<{ of: "time" | "price"; label: string; placeholder: string }>();
const emit = defineEmits<{ submit: [] }>();
</script>

<template>
  <label class="row hint">
    {{ label }}
    <input
      class="control"
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      :placeholder="placeholder"
      :value="sheet?.units?.[of]"
      @input="editUnit(of, ($event.target as HTMLInputElement).value)"
      @keydown.enter="emit('submit')"
    >
  </label>
</template>

<style scoped>
.control {
  width: 96px;
}
</style>
