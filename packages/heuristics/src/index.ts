export { algorithms } from "./algorithms.js";
export { greedyMin } from "./greedy-min.js";
export { localSearch } from "./local-search/index.js";
export { longServiceFastServer } from "./long-service-fast-server.js";
export { optHomo } from "./opt-homo.js";
export { random } from "./random.js";
export { shortServiceFastServer } from "./short-service-fast-server.js";
export { sigmaInc } from "./sigma-inc.js";
