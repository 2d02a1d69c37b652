import { shallowRef } from "vue";

/** How plans are shown. The choice holds from one plan to the next. */
export const planTab = shallowRef<"graph" | "timeline" | "table">("graph");
