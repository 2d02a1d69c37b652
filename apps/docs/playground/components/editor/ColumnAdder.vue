<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef } from "vue";
import { furtherColumns } from "../../sheet/columns.js";
import type { Sheet } from "../../sheet/sheet.js";
import { edit } from "../../state/editor.js";
import { brief } from "../../text.js";

const props = defineProps<{ sheet: Sheet }>();
const offered = computed(() => furtherColumns(props.sheet));
const isOpen = shallowRef(false);
const resource = shallowRef("");
const opener = useTemplateRef("opener");

async function add(key: string): Promise<void> {
  edit({ services: props.sheet.services.map((row) => ({ [key]: "", ...row })) });
  isOpen.value = false;
  resource.value = "";
  await nextTick();
  opener.value?.focus();
}
</script>

<template>
  <button ref="opener" type="button" class="button" :aria-expanded="isOpen" @click="isOpen = !isOpen">
    Add a column
  </button>
  <form v-if="isOpen" class="row" aria-label="Columns to add" @submit.prevent="resource && add(`uses.${resource}`)">
    <button v-for="{ key, title } in offered" :key="key" type="button" class="button" @click="add(key)">
      {{ brief(title, 30) }}
    </button>
    <input
      v-model.trim="resource"
      class="control"
      type="text"
      aria-label="Another resource"
      placeholder="Another resource"
    >
    <button type="submit" class="button" :aria-disabled="!resource">Add it</button>
  </form>
</template>

<style scoped>
form {
  width: 100%;
  padding: 8px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}

.control {
  width: 140px;
}
</style>
