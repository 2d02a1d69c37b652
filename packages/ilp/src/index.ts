export { algorithms, ilpLatency, ilpLatencyCompact, ilpPeriod } from "./algorithms.js";
export { configureHighs, type HighsOptions, loadHighs } from "./backend/load.js";
export { type ExportOptions, exportProgram, type ProgramFormat } from "./export.js";
