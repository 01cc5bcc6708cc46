/** The size of the largest pairing, by trying them all. */
export function bruteForce(fits, row = 0, taken = []) {
  if (row === fits.length) return 0;
  const sizes = fits[row].map((fit, column) =>
    fit && !taken.includes(column) ? 1 + bruteForce(fits, row + 1, [...taken, column]) : 0,
  );
  return Math.max(bruteForce(fits, row + 1, taken), ...sizes);
}
