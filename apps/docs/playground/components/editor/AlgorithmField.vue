<script setup lang="ts">
import { computed, useId } from "vue";
import { choices, chosen } from "../../state/editor.js";
import { sentence } from "../../text.js";

const name = defineModel<string>({ required: true });
const id = useId();

const groups = computed(() => {
  const applying = choices.value.filter(({ refusal }) => !refusal);
  return [
    { title: "Exact", members: applying.filter(({ guarantee }) => guarantee === "exact") },
    { title: "Heuristic", members: applying.filter(({ guarantee }) => guarantee === "heuristic") },
    { title: "Do not apply here", members: choices.value.filter(({ refusal }) => refusal) },
  ].filter(({ members }) => members.length > 0);
});
</script>

<template>
  <div>
    <label class="label" :for="id">Algorithm</label>
    <select :id="id" v-model="name" class="control" :aria-invalid="!!chosen?.refusal" :aria-describedby="`${id}-about`">
      <option value="auto">auto</option>
      <optgroup v-for="{ title, members } in groups" :key="title" :label="title">
        <option
          v-for="member in members"
          :key="member.name"
          :value="member.name"
          :title="member.refusal ?? member.summary"
        >
          {{ member.name }}
        </option>
      </optgroup>
    </select>
  </div>
  <p v-if="chosen" :id="`${id}-about`" class="about" :class="chosen.refusal ? 'fault' : 'hint'" aria-live="polite">
    {{
      chosen.refusal
        ? `${chosen.name} does not apply: ${chosen.refusal}.`
        : `${sentence(chosen.summary)} The front always uses auto.`
    }}
  </p>
</template>

<style scoped>
.about {
  order: 1;
  grid-column: 1 / -1;
}
</style>
