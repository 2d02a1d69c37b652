export { type ReduceOptions, type Reduction, type ReductionKind, reduce, reductionKinds } from "./reduce.js";
export { generateNo, generateYes } from "./rn3dm/generate.js";
export { solveVector } from "./rn3dm/solve.js";
export { PlainNoError, parseVector, type Solution, whyPlainNo } from "./rn3dm/vector.js";
