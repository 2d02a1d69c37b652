export { type ProfileOptions, profile } from "./profile.js";
export { type RunOptions, run } from "./run.js";
export { StepError } from "./step-error.js";
export type { Items, Step, StepContext } from "./types.js";
