export * from "./algorithms.js";
