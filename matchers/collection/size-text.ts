/** A printed value that is longer than this is laid out over several lines, and its items are hard to count. */
const LONG_TEXT = 100;

/** Puts the size before a long value, where the reader sees it first. A short value keeps the usual words. */
export function withSizeFirst(printed: string, size: number): string | undefined {
  return printed.length > LONG_TEXT ? `was of size <${size}>: ${printed}` : undefined;
}
