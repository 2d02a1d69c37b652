export { type InstanceItem, importMeasurements, readInstance, readInstances } from "./instances.js";
export type { ReadOptions, Source } from "./options.js";
export { readPlan, type SavedPlan } from "./plan.js";
export { ReadError, type ReadIssue } from "./report.js";
export { readServers } from "./servers.js";
export { parseThroughput } from "./throughput.js";
