export { priceCurve } from "./curve.js";
export { sizingLimits } from "./limits.js";
export type { SearchLimits, SizeOptions, SizingProgress } from "./options.js";
export { size } from "./size.js";
