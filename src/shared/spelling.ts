/** The key whose spelling is nearest to a missing key, if any key is near enough. */
export function nearestSpelling<T>(keys: Iterable<T>, key: unknown): T | undefined {
  const wanted = spelling(key);
  if (wanted === undefined) return undefined;
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (const candidate of keys) {
    const text = spelling(candidate);
    if (text === undefined || candidate === key) continue;
    const allowed = /[^ -~]/.test(text + wanted) ? 2 : wanted.length > 5 ? 2 : wanted.length > 2 ? 1 : 0;
    const edits = editsBetween(text, wanted, allowed);
    if (edits <= allowed && edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

function spelling(key: unknown): string | undefined {
  const text = Object(key) === key ? undefined : String(key);
  return text === undefined || text.length > 100 ? undefined : text.toLowerCase().replace(/(?!^)[_ -]/g, '');
}

/** The fewest insertions, removals, replacements and swaps between two words, or more than `allowed`. */
export function editsBetween(one: string, other: string, allowed: number): number {
  if (one === other) return 0;
  if (allowed === 0 || Math.abs(one.length - other.length) > allowed) return Infinity;
  let start = 0;
  while (one[start] === other[start]) start++;
  const swapped = one[start] === other[start + 1] && one[start + 1] === other[start];
  const skips = [[1, 1], [1, 0], [0, 1], ...(swapped ? [[2, 2]] : [])];
  return (
    1 +
    Math.min(
      ...skips.map(([a, b]) => editsBetween(one.slice(start + a), other.slice(start + b), allowed - 1)),
    )
  );
}
