/** Units of time, as people write them. */

export type TimeUnit = "ns" | "µs" | "ms" | "s" | "min" | "h" | "d";

const SPELLINGS: Record<TimeUnit, RegExp> = {
  ns: /^(ns|nsecs?|nanos|nanoseconds?)$/,
  µs: /^([uµμ]s|[uµμ]secs?|micros|microseconds?)$/,
  ms: /^(ms|msecs?|millis|milliseconds?)$/,
  s: /^(s|secs?|seconds?)$/,
  min: /^(m|mins?|minutes?)$/,
  h: /^(h|hrs?|hours?)$/,
  d: /^(d|days?)$/,
};

/** The length of each unit in seconds. */
export const SECONDS: Record<TimeUnit, string> = {
  ns: "1e-9",
  µs: "1e-6",
  ms: "1e-3",
  s: "1",
  min: "60",
  h: "3600",
  d: "86400",
};

export function timeUnit(word: string): TimeUnit | undefined {
  const lower = word.toLowerCase();
  return (Object.keys(SPELLINGS) as TimeUnit[]).find((unit) => SPELLINGS[unit].test(lower));
}

/** Reads a unit such as `ms`, `ms/doc` or `seconds per item`. */
export function rateUnit(text: string): { time?: TimeUnit; item?: string } {
  const [time, item] = text.split(/\/|\bper\b/).map((part) => part.trim());
  return { time: timeUnit(time), item: item || undefined };
}

/** One part of a duration, with its number still as text. */
export interface DurationPart {
  readonly amount: string;
  readonly unit: TimeUnit;
}

/** Splits `12.5 ms`, `1h30m`, `20 minutes and 12 seconds` or `0:20:12` into its parts. */
export function durationParts(text: string): DurationPart[] | undefined {
  if (text.length > 200 || /^[\d.,]*$/.test(text)) return undefined;
  const clock = /^(\d+):([0-5]\d):([0-5]\d)(?:[.,](\d+))?$/.exec(text);
  if (clock) {
    const [, hours, minutes, seconds, decimals = ""] = clock;
    // In exponent form, the seconds hold no mark that could be taken for a thousands separator.
    return [
      { amount: `${seconds}${decimals}e-${decimals.length}`, unit: "s" },
      { amount: minutes, unit: "min" },
      { amount: hours, unit: "h" },
    ];
  }
  const part = /([\d.,]+(?:\s\d{3}[\d.,]*)*(?:e[+-]?\d+)?)\s*(\p{L}+)(?:,?\s+(?:and\s+)?)?/iuy;
  const parts: DurationPart[] = [];
  while (part.lastIndex < text.length) {
    const match = part.exec(text);
    const unit = match && timeUnit(match[2]);
    if (!match || !unit) return undefined;
    parts.push({ amount: match[1], unit });
  }
  return parts;
}
