/** Control characters, marks that reorder or break a line, and code units that are not characters. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** A character as a JSON escape. */
export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Whether CSV may hold a character as an escape: one that is unprintable, a space, or the backslash itself. */
export function isEscaped(character: string): boolean {
  return /[\s\u200b\\]/.test(character) || character.search(UNPRINTABLE) === 0;
}

/** A user's text on one line, with nothing in it that a terminal or an XML parser would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character < " " ? JSON.stringify(character).slice(1, -1) : escapeCharacter(character),
  );
}
