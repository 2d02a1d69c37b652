export { type InstanceOptions, instances } from "./arbitraries.js";
export { checkResult } from "./check-result.js";
export { type ContractOptions, checkContract } from "./contract.js";
export type { Point } from "./definitions.js";
export { evaluatePlan } from "./evaluate.js";
export { bruteForceFront, bruteForceOptimum } from "./oracle.js";
export { sizingInstances } from "./sizing/arbitraries.js";
export { bruteForceSizing, type SizingPoint } from "./sizing/oracle.js";
