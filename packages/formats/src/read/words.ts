/** Names and small pieces of messages. What comes from a file is shortened, and cannot act on a terminal. */
import { quote } from "@filterplan/model";

/** Writes control characters and broken surrogates as escapes. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Quotes the first few names. */
export function list(names: readonly string[], most = 20): string {
  const shown = names.slice(0, most).map((name) => quote(name));
  return names.length > most ? `${shown.join(", ")} and ${count(names.length - most)} more` : shown.join(", ");
}

/** Groups digits without `Intl`, which is slow to start. */
export function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** One spelling for accents, whichever way the file stores them. */
export function composed(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize("NFC") : text;
}
