/** Whether a number is within `delta` of another. Rounding in the operands is forgiven, so 0.8 is within 0.1 of 0.7. */
export function isWithin(value: number, centre: number, delta: number): boolean {
  const gap = Math.abs(value - centre);
  const roundingError = Math.min(
    Number.EPSILON * Math.max(Math.abs(value), Math.abs(centre), delta),
    delta / 1e6,
  );
  return value === centre || (gap < Infinity && gap <= delta + roundingError);
}
