/** The finaliser of MurmurHash3 (Austin Appleby, public domain): each bit of the input changes half of the output. */
function scramble(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** One 32-bit seed from several integers. Lists that differ a little give unrelated seeds. */
export function deriveSeed(...parts: readonly number[]): number {
  return parts.reduce((seed, part) => scramble(scramble(seed + 0x9e3779b9) ^ part), 0);
}
