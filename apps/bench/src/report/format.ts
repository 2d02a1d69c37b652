import { markdownTable } from "markdown-table";

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return markdownTable([header, ...rows]);
}

export function count(value: number): string {
  return value.toLocaleString("en-US");
}

export function digits(value: number, significant = 3): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: significant });
}

export function duration(seconds: number): string {
  return seconds < 0.995 ? `${digits(seconds * 1000, 2)} ms` : `${digits(seconds)} s`;
}

export function megabytes(bytes: number): string {
  return `${count(Math.round(bytes / 1e6))} MB`;
}

export function percent(share: number, significant = 2): string {
  // A share this small is a rounding error.
  return `${digits(Math.abs(share) < 1e-9 ? 0 : share * 100, significant)} %`;
}

export function verdict(isMet: boolean): string {
  return isMet ? "met" : "**missed**";
}

export function seedRange(first: number, instances: number): string {
  return instances === 1 ? `seed ${first}` : `seeds ${first} to ${first + instances - 1}`;
}

/** A message on one line, safe to put in Markdown. */
export function code(text: string): string {
  return `\`${text
    .replace(/[`|\s]+/g, " ")
    .trim()
    .slice(0, 240)}\``;
}
