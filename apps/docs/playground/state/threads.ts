import { Thread } from "../worker/thread.js";

/** Checks, draws and writes. Its jobs are short, so it keeps up with the user while the others are busy. */
export const desk = new Thread();
/** Reads files and links. It is ended when the user gives up on one. */
export const reader = new Thread();
/** Searches. It is ended when it cannot hear a cancellation. */
export const solver = new Thread();
