export { algorithms, replicatedLatency, replicatedPeriod } from "./algorithms.js";
export { equalSplit } from "./equal-split.js";
