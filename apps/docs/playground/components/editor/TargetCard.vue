<script setup lang="ts">
import { computed } from "vue";
import { namesIn } from "../../sheet/amounts.js";
import type { Sheet } from "../../sheet/sheet.js";
import { rateUnitOf } from "../../sheet/throughput.js";
import { edit, issuesIn, setting } from "../../state/editor.js";
import { start } from "../../state/run.js";
import { brief, priceTitle } from "../../text.js";
import TextField from "../common/TextField.vue";
import RunActions from "./RunActions.vue";
import TimeLimitField from "./TimeLimitField.vue";

const props = defineProps<{ sheet: Sheet }>();
const gap = setting("gap");

const fields = computed(() => [
  {
    key: "throughput",
    label: `Throughput (${brief(rateUnitOf(props.sheet.units).label, 30)})`,
    placeholder: "The most",
  },
  { key: "budget", label: priceTitle(props.sheet, "Budget"), placeholder: "No limit" },
  ...namesIn([props.sheet.target], "reserve").map((name) => ({
    key: `reserve.${name}`,
    label: `Leave free: ${brief(name, 30)}`,
    placeholder: "0",
  })),
]);

function write(key: string, text: string): void {
  edit({ target: { ...props.sheet.target, [key]: text } });
}

const fuse = computed({
  get: () => props.sheet.target.fuse !== "no",
  set: (isAllowed) => write("fuse", isAllowed ? "" : "no"),
});
const faultOf = (key: string): string | undefined =>
  issuesIn("target").find(({ path }) => path.join(".") === key)?.message;
</script>

<template>
  <form class="card" aria-label="Target" @submit.prevent="start()">
    <header>
      <h2>Target</h2>
      <p class="hint">Give a throughput to get the cheapest machines that reach it. Leave it empty to get the most.</p>
    </header>
    <div class="fields">
      <TextField
        v-for="{ key, label, placeholder } in fields"
        :key="key"
        :model-value="sheet.target[key] ?? ''"
        :label="label"
        :placeholder="placeholder"
        :error="faultOf(key)"
        @update:model-value="write(key, $event)"
      />
      <label>
        <span class="label">Stop once it is</span>
        <select v-model="gap" class="control">
          <option :value="0.01">Within 1 %</option>
          <option :value="0">Proven best</option>
        </select>
      </label>
      <TimeLimitField />
    </div>
    <RunActions label="Size" part="target">
      <template #option>
        <label class="check"><input v-model="fuse" type="checkbox">Fuse: a worker may run several services</label>
      </template>
    </RunActions>
  </form>
</template>

<style scoped>
.fields {
  display: flex;
  flex-wrap: wrap;
  gap: 10px 12px;
}

.fields > * {
  flex: 1 1 120px;
}

.fields > :first-child {
  flex-basis: 160px;
}
</style>
