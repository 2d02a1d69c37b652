<script setup lang="ts">
import { useId } from "vue";
import { sentence } from "../../text.js";

defineProps<{ label: string; placeholder?: string; error?: string }>();
const text = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div>
    <label class="label" :for="id">{{ label }}</label>
    <input
      :id="id"
      v-model="text"
      class="control"
      type="text"
      autocomplete="off"
      spellcheck="false"
      :placeholder="placeholder"
      :aria-invalid="!!error"
      :aria-describedby="error && `${id}-error`"
    >
    <p v-if="error" :id="`${id}-error`" class="fault">{{ sentence(error) }}</p>
  </div>
</template>
