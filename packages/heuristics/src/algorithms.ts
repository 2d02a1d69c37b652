import type { NativeAlgorithm } from "@filterplan/model";
import { greedyMin } from "./greedy-min.js";
import { localSearch } from "./local-search/index.js";
import { longServiceFastServer } from "./long-service-fast-server.js";
import { optHomo } from "./opt-homo.js";
import { random } from "./random.js";
import { shortServiceFastServer } from "./short-service-fast-server.js";
import { sigmaInc } from "./sigma-inc.js";

export { greedyMin } from "./greedy-min.js";
export { localSearch } from "./local-search/index.js";
export { longServiceFastServer } from "./long-service-fast-server.js";
export { optHomo } from "./opt-homo.js";
export { random } from "./random.js";
export { shortServiceFastServer } from "./short-service-fast-server.js";
export { sigmaInc } from "./sigma-inc.js";

/** Every heuristic. The planner, the contract tests and the experiments all read this list. */
export const algorithms: readonly NativeAlgorithm[] = [
  sigmaInc,
  shortServiceFastServer,
  longServiceFastServer,
  optHomo,
  greedyMin,
  random,
  localSearch,
];
