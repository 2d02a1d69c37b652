export { printable } from "./printable.js";
export * from "./read/index.js";
export * from "./write/documents.js";
export { showFigure, showPercent } from "./write/figures.js";
export * from "./write/sizing/index.js";
