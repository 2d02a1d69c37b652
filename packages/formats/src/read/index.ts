export { readAnyPlan, type SavedSizing, type SavedStages } from "./any-plan.js";
export { type InstanceItem, importMeasurements, readInstance, readInstances } from "./instances.js";
export type { ReadOptions, Source } from "./options.js";
export { readPlan, type SavedPlan } from "./plan.js";
export { ReadError, type ReadIssue } from "./report.js";
export { readServers, readServersWithUnits, type SavedServers } from "./servers.js";
export { parseThroughput } from "./throughput.js";
