import type { Highs } from "highs";

/** How to load the solver. */
export interface HighsOptions {
  /** Gives the URL or path of `highs.wasm`. Node finds the file by itself. A bundled page or worker does not. */
  readonly locateFile?: (file: string) => string;
}

/** Defined in the build for browsers only. */
declare const FOR_BROWSERS: true | undefined;

const importHighs = () => import("highs");

/** In a browser only `configureHighs` refers to HiGHS, so that a bundle that never calls it does not carry it. */
let source = typeof FOR_BROWSERS === "undefined" ? importHighs : undefined;
let options: HighsOptions = {};
let loading: Promise<Highs> | undefined;

/**
 * Says where the WebAssembly of HiGHS is. In a browser, no integer program can be solved before this is called.
 * It loads nothing: that happens when the next program is solved.
 */
export function configureHighs(next: HighsOptions): void {
  source = importHighs;
  options = { ...next };
  unloadHighs();
}

/** Loads HiGHS at the first call. A load that failed is tried again at the next. */
export function loadHighs(): Promise<Highs> {
  loading ??= (source?.() ?? Promise.reject("it has not been configured"))
    .then(({ default: load }) => load({ ...options, print: ignore, printErr: ignore }))
    .catch((cause: unknown) => {
      unloadHighs();
      const advice = /memory/i.test(String(cause))
        ? "WebAssembly could not get its memory"
        : "Say where highs.wasm is with configureHighs({ locateFile })";
      throw new Error(`HiGHS did not load (${cause}). ${advice}.`, { cause });
    });
  return loading;
}

/** Forgets the loaded solver, so that the next program gets a fresh one. */
function unloadHighs(): void {
  loading = undefined;
}

function ignore(): void {}
