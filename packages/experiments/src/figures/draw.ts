import type { Chart } from "./figure.js";

/** Draws figures, one above the other, as one SVG document. The plotting library loads on the first call. */
export async function drawFigures(figures: readonly Chart[]): Promise<string> {
  const { plotFigures } = await import("./plot.js");
  return plotFigures(figures);
}
