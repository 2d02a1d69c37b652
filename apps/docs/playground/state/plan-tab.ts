import { shallowRef } from "vue";

/** How plans are shown. The choice holds from one plan to the next. */
export const planTab = shallowRef<"graph" | "timeline" | "table">("graph");
/** A phone has no room to read the picture of a sizing in. */
export const sizingTab = shallowRef<"picture" | "tables">(innerWidth > 600 ? "picture" : "tables");
