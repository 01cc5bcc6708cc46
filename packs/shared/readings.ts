import type { Matcher } from 'hamcrest-ts';

/**
 * Some things can be read as text in several ways, of which `usual` is the first choice. This gives the reading that
 * decides. A matcher that looks for something decides on a reading that has it. A matcher that accepts the empty text
 * says that something is absent, so it decides on a reading that it rejects.
 */
export function decidingReading(matcher: Matcher<never>, usual: string, ...others: string[]): string {
  const readings = [...new Set([usual, ...others])];
  if (readings.length === 1) return usual;
  const isAboutAbsence = matcher.matches('');
  return readings.find((reading) => matcher.matches(reading) !== isAboutAbsence) ?? usual;
}
