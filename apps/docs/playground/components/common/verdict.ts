/** An outcome in a word and a sentence. */
export interface Verdict {
  readonly tone: "proven" | "open" | "refuted" | "busy";
  readonly word: string;
  readonly text: string;
}
