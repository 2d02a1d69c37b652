export { type ParetoOptions, pareto } from "./pareto.js";
export { algorithms, applicableAlgorithms } from "./registry.js";
export { type SolveOptions, solve } from "./solve.js";
