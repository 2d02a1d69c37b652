#!/usr/bin/env node
/**
 * Starts the bundle from V8's code cache, since compiling it takes longer than solving a small instance.
 * The build makes the cache. Another version of Node rejects it, and its first `solve` then tries to replace it.
 */
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const BUNDLE = join(__dirname, "main.cjs");
const CACHE = join(__dirname, "main.cache");

/** The cache only saves time, so a missing one, or a folder that is read-only, is no fault. */
function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const cachedData = ifPossible(() => readFileSync(CACHE));
const script = new Script(readFileSync(BUNDLE, "latin1"), {
  filename: BUNDLE,
  cachedData,
});

if ((!cachedData || script.cachedDataRejected) && process.argv[2] === "solve") {
  process.once("exit", () => {
    const draft = `${CACHE}.${process.pid}`;
    ifPossible(() => {
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, CACHE);
    });
    ifPossible(() => rmSync(draft, { force: true }));
  });
}

script.runInThisContext()(require, BUNDLE);
