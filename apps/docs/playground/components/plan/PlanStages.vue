<script setup lang="ts">
import { showFigure, showPercent } from "@filterplan/formats";
import { brief } from "../../text.js";
import type { StageView } from "../../worker/jobs/view.js";

defineProps<{ stages: readonly StageView[] }>();
</script>

<template>
  <div class="scrolls">
    <table class="data" aria-label="The stages of the plan">
      <thead>
        <tr>
          <th scope="col">Service</th>
          <th scope="col">Servers</th>
          <th scope="col">After</th>
          <th scope="col" class="number">Volume</th>
          <th scope="col" class="number">Time</th>
          <th scope="col" class="number">Busy</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ service, servers, after, volume, time, utilisation, bottleneck } in stages" :key="service">
          <th scope="row" :title="brief(service)">{{ brief(service) }}</th>
          <td :title="brief(servers)">{{ brief(servers) }}</td>
          <td :title="brief(after)">{{ brief(after) }}</td>
          <td class="number">{{ showFigure(volume, 4) }}</td>
          <td class="number">{{ showFigure(time, 4) }}</td>
          <td class="number" :class="{ bottleneck }">{{ showPercent(utilisation) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.bottleneck {
  color: var(--bottleneck);
  font-weight: 600;
}
</style>
