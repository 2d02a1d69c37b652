export * from "./read/index.js";
export * from "./write/documents.js";
export { showFigure, showPercent } from "./write/figures.js";
export { printable } from "./write/printable.js";
