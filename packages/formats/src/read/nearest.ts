/**
 * The candidate of which `word` is likely a misspelling: one edit away, or two for a long word. Case and punctuation
 * do not count. The bar is high, since a near miss is an error where an unrelated word is only a warning.
 */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  const simple = simplify(word);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const target = simplify(candidate);
    // Any letter is one edit away from any other.
    const allowed = Math.max(simple.length, target.length) < 2 ? 0 : target.length < 8 ? 1 : target.length < 11 ? 2 : 3;
    for (let edits = 0; edits <= allowed && edits < least; edits++) {
      if (!isWithin(simple, target, edits)) continue;
      best = candidate;
      least = edits;
    }
  }
  return best;
}

function simplify(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** An edit inserts, deletes or replaces a letter, or swaps two neighbours. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skipping = (inA: number, inB: number) => isWithin(a.slice(at + inA), b.slice(at + inB), edits - 1);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (swapped && skipping(2, 2));
}
