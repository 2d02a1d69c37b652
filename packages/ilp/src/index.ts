export { algorithms, ilpLatency, ilpLatencyCompact, ilpPeriod } from "./algorithms.js";
export { configureHighs, type HighsOptions } from "./backend/load.js";
export { exportProgram, type ProgramFormat } from "./export.js";
