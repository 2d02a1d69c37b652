<script setup lang="ts">
import { TIME_LIMITS } from "../../sheet/sheet.js";
import { setting } from "../../state/editor.js";
import { counted } from "../../text.js";

const timeLimit = setting("timeLimit");
</script>

<template>
  <label>
    <span class="label">Time limit</span>
    <select v-model="timeLimit" class="control">
      <option v-for="seconds in TIME_LIMITS" :key="seconds" :value="seconds">{{ counted(seconds, "second") }}</option>
    </select>
  </label>
</template>
