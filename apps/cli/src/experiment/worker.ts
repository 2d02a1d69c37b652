/** The entry of a worker thread: it measures each batch that it is sent, and sends back the result. */
import { parentPort, workerData } from "node:worker_threads";
import { type Batch, type Campaign, measureBatch } from "@filterplan/experiments";

const campaign: Campaign = workerData;

parentPort?.on("message", async (batch: Batch) => {
  parentPort?.postMessage(await measureBatch(campaign, batch));
});
