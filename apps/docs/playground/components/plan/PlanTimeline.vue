<script setup lang="ts">
/** One batch on its way through the plan: a bar for each service, from its start to its finish. */
import { showFigure } from "@filterplan/formats";
import type { Figure } from "@filterplan/model";
import { brief } from "../../text.js";
import type { StageView } from "../../worker/jobs/view.js";

defineProps<{ stages: readonly StageView[]; latency: Figure; unit: string }>();
</script>

<template>
  <table class="data" aria-label="The timeline of one batch">
    <thead>
      <tr>
        <th scope="col">Service</th>
        <th scope="col" class="lanes">
          <span class="scale"><span>0</span><span>{{ showFigure(latency, 4) }} {{ unit }}</span></span>
        </th>
        <th scope="col" class="number times">Start – finish</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ service, span, start, finish, bottleneck, critical } in stages" :key="service">
        <th scope="row">{{ brief(service) }}</th>
        <td>
          <div class="lane">
            <div
              class="bar"
              :class="{ bottleneck, critical }"
              :style="{ left: `${100 * span[0]}%`, width: `${100 * (span[1] - span[0])}%` }"
              role="img"
              :aria-label="`From ${showFigure(start, 4)} to ${showFigure(finish, 4)}${bottleneck ? ', bottleneck' : ''}`"
            />
          </div>
        </td>
        <td class="number times">{{ showFigure(start, 3) }} – {{ showFigure(finish, 3) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.lanes {
  width: 50%;
}

.scale {
  display: flex;
  justify-content: space-between;
}

.lane {
  position: relative;
  height: 16px;
  border-radius: 3px;
  background: var(--vp-c-bg-soft);
}

.bar {
  position: absolute;
  height: 100%;
  min-width: 2px;
  border-radius: 3px;
  background: var(--vp-c-text-3);
  forced-color-adjust: none;
}

.critical {
  background: var(--vp-c-brand-1);
}

.bottleneck {
  background: var(--bottleneck);
}

@media (max-width: 600px) {
  .times {
    display: none;
  }
}
</style>
