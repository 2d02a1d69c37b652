import type { Figure, ServerCount } from "@filterplan/model";

/** A figure for people to read, to so many significant digits. */
export function showFigure(figure: Figure, digits = 5): string {
  if (typeof figure === "string") {
    const [mantissa, exponent] = figure.split("e");
    return `${Number(Number(mantissa).toPrecision(digits))}e${exponent}`;
  }
  if (figure >= 10 ** digits && figure < 1e9) return `${Math.round(figure)}`;
  const rounded = Number(figure.toPrecision(digits));
  return rounded !== 0 && (rounded < 1e-4 || rounded >= 1e9) ? rounded.toExponential() : `${rounded}`;
}

/** A share as a percentage. It reads 0 or 100 only where that is the value. */
export function showPercent(share: number): string {
  const percent = Number((100 * share).toPrecision(share < 0.1 ? 2 : 3));
  if (percent < 0.01 && share > 0) return "<0.01 %";
  return percent === 100 && share < 1 - 1e-9 ? ">99.9 %" : `${percent} %`;
}

/** Servers for people to read: `fast, 3 × slow`. */
export function showServers(servers: readonly ServerCount[]): string {
  return servers.map(({ id, count }) => (count === 1 ? id : `${count} × ${id}`)).join(", ");
}
