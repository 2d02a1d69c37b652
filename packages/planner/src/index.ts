export type { SolveOptions } from "./options.js";
export { type ParetoOptions, pareto } from "./pareto.js";
export { algorithms, applicableAlgorithms } from "./registry.js";
export { solve } from "./solve.js";
