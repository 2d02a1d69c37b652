<script setup lang="ts">
import { shallowRef } from "vue";
import { messageOf, sentence } from "../../text.js";

const props = defineProps<{
  label: string;
  /** The name of the instance, and what follows it in the name of the file. */
  name?: string;
  suffix: string;
  write: () => Promise<Blob>;
  disabled?: boolean;
}>();
const isBusy = shallowRef(false);
const error = shallowRef<string>();

function fileName(): string {
  const words = (props.name ?? "")
    .slice(0, 60)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["pipeline"];
  return words.join("-") + props.suffix;
}

async function download(): Promise<void> {
  if (props.disabled || isBusy.value) return;
  isBusy.value = true;
  error.value = undefined;
  try {
    const url = URL.createObjectURL(await props.write());
    Object.assign(document.createElement("a"), { href: url, download: fileName() }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
  } catch (cause) {
    error.value = messageOf(cause).split("\n")[0];
  }
  isBusy.value = false;
}
</script>

<template>
  <button
    type="button"
    class="button"
    :aria-label="`Download: ${label}`"
    :aria-disabled="disabled || isBusy"
    @click="download"
  >
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10" /></svg>
    {{ label }}
  </button>
  <span v-if="error" class="fault" role="alert">{{ sentence(error) }}</span>
</template>
