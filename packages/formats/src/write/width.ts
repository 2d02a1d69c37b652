/** Gives the columns that a text takes on a screen. */
export type Measure = (text: string) => number;

/** Text in which every code unit takes one column. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u024f–…]*$/;

/** A measure that is right for these texts. The tables of wide characters are slow to load, so they load on need. */
export async function measureFor(texts: readonly string[]): Promise<Measure> {
  if (texts.every((text) => NARROW.test(text))) return (text) => text.length;
  return (await import("string-width")).default;
}
