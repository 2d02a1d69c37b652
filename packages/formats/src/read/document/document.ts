/** The way from a document's root to one of its values. */
export type Path = readonly (string | number)[];

/** A JSON or YAML document. Each number in `value` is a string: its text in the source. */
export interface Document {
  readonly value: unknown;
  /** Where the document starts, if it is one of several. */
  readonly line?: number;
  /** Finds the lines of paths. It reads the source again, so it is kept for when there is something to report. */
  locator(): Promise<Locator>;
}

/** The line of a path, or of as much of the path as exists. */
export type Locator = (path: Path) => number | undefined;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The items of a document that is a list, each as a document of its own. */
export function itemsOf(list: Document): Document[] {
  return (list.value as unknown[]).map((value, index) => ({
    value,
    locator: async () => {
      const locate = await list.locator();
      return (path) => locate([index, ...path]);
    },
  }));
}
