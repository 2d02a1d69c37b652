import { findBreaches } from "./layers.js";

const breaches = findBreaches(process.cwd());
for (const breach of breaches) console.error(breach);
process.exitCode = breaches.length > 0 ? 1 : 0;
