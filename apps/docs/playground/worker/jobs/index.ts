/** All that the page can ask of a worker. A job takes one value and a `Context`, and gives plain data. */
import { configureHighs } from "@filterplan/ilp";
import highsUrl from "highs/runtime?url";

configureHighs({ locateFile: () => highsUrl });

export { checkSheet } from "./check.js";
export { findCurve } from "./curve.js";
export { readExample } from "./examples.js";
export { readLink, writeLink } from "./link.js";
export { answerPuzzle, randomPuzzle } from "./puzzle.js";
export { readFile } from "./read.js";
export { salvage } from "./salvage.js";
export { search } from "./search.js";
export { viewPlan } from "./view.js";
export { viewSizing } from "./view-sizing.js";
export { writeAnswer, writeCurve, writePlan, writeSheet } from "./write.js";
