/** All that the page can ask of a worker. A job takes one value and a `Context`, and gives plain data. */
export { checkSheet } from "./check.js";
export { readExample } from "./examples.js";
export { readLink, writeLink } from "./link.js";
export { answerPuzzle, randomPuzzle } from "./puzzle.js";
export { readFile } from "./read.js";
export { salvage } from "./salvage.js";
export { search } from "./search.js";
export { viewPlan } from "./view.js";
export { writeAnswer, writePlan, writeSheet } from "./write.js";
