<script setup lang="ts">
/** A plan: its figures, and its graph, timeline or table. */
import type { Baseline, Plan } from "@filterplan/model";
import { computed } from "vue";
import type { Sheet } from "../../sheet/sheet.js";
import { planTab as tab } from "../../state/plan-tab.js";
import { desk } from "../../state/threads.js";
import { useJob } from "../../state/use-job.js";
import { usePages } from "../../state/use-pages.js";
import { brief, counted, unitOf } from "../../text.js";
import type { Packed } from "../../worker/jobs/values.js";
import DownloadButton from "../common/DownloadButton.vue";
import MessageBox from "../common/MessageBox.vue";
import PageTurner from "../common/PageTurner.vue";
import PlanPicture from "../common/PlanPicture.vue";
import SegmentedChoice from "../common/SegmentedChoice.vue";
import PlanFigures from "./PlanFigures.vue";
import PlanStages from "./PlanStages.vue";
import PlanTimeline from "./PlanTimeline.vue";

const PAGE = 20;
const VIEWS = { graph: "Graph", timeline: "Timeline", table: "Table" };

const props = defineProps<{ sheet: Sheet; plan: Packed<Plan>; baseline?: Baseline }>();

const { output: view, error, pending } = useJob("viewPlan", () => ({ sheet: props.sheet, plan: props.plan }));
const { first, shown } = usePages(() => view.value?.stages ?? [], PAGE);

const remarks = computed(() => {
  const [slowest, ...tied] = view.value?.stages.filter(({ bottleneck }) => bottleneck) ?? [];
  const others = tied.length > 0 ? ` and ${counted(tied.length, "other")}` : "";
  const idle = view.value?.idle ? ` Idle: ${brief(view.value.idle, 300)}.` : "";
  const meaning = props.baseline?.fused
    ? "“Fused” is every server running all the services as listed, which only sizing plans for."
    : "“As written” is the services in a line, in the order listed.";
  const written = props.baseline ? ` ${meaning}` : "";
  return (slowest ? `The period is set by ${brief(slowest.service)}${others}.` : "") + idle + written;
});

const write = (format: "svg" | "csv") => (): Promise<Blob> =>
  desk.call("writePlan", { sheet: props.sheet, plan: props.plan, format });
</script>

<template>
  <MessageBox v-if="error" tone="error" title="The plan does not fit this instance" :detail="error" />
  <div v-else-if="view" class="stack" :aria-busy="pending">
    <PlanFigures :price="view" :baseline="pending ? undefined : baseline" :units="sheet.units" />
    <div class="row heading">
      <SegmentedChoice v-model="tab" label="View" hide-label :options="VIEWS" />
      <div v-if="tab !== 'table'" class="row hint legend">
        <span class="key bottleneck">Bottleneck</span><span class="key critical">Critical path</span>
      </div>
    </div>
    <PlanPicture v-if="tab === 'graph' && view.svg" :svg="view.svg" parts=".stage, .edge" label="The plan as a graph" />
    <p v-else-if="tab === 'graph'" class="empty">
      This graph of {{ counted(view.stages.length, "service") }} is too large to draw here. See the timeline or the
      table, or download the picture.
    </p>
    <template v-else>
      <PlanTimeline
        v-if="tab === 'timeline'"
        :stages="shown"
        :latency="view.latency"
        :unit="unitOf('latency', sheet.units)"
      />
      <PlanStages v-else :stages="shown" />
      <PageTurner v-model="first" :total="view.stages.length" :size="PAGE" noun="stages" />
    </template>
    <p class="hint">{{ remarks }}</p>
    <div class="row downloads">
      <slot />
      <DownloadButton label="Plan (CSV)" :name="sheet.name" suffix=".plan.csv" :write="write('csv')" />
      <DownloadButton label="Picture (SVG)" :name="sheet.name" suffix=".plan.svg" :write="write('svg')" />
    </div>
  </div>
  <p v-else class="empty">Drawing the plan…</p>
</template>

<style scoped>
.bottleneck {
  --colour: var(--bottleneck);
}

.critical {
  --colour: var(--vp-c-brand-1);
}
</style>
