import type { Matcher } from 'hamcrest-ts';
import { falseIfThrows } from '../../src/shared/call';

/**
 * Some things can be read as text in several ways, of which `usual` is the first choice. This gives the reading that
 * decides. A matcher that looks for something decides on a reading that has it. A matcher that accepts the empty text
 * says that something is absent, so it decides on a reading that it rejects. The test did not give these texts, so
 * an error on one of them decides nothing.
 */
export function decidingReading(matcher: Matcher<never>, usual: string, ...others: string[]): string {
  const readings = [...new Set([usual, ...others])];
  if (readings.length === 1) return usual;
  const isAboutAbsence = falseIfThrows(() => matcher.matches(''));
  return (
    readings.find((reading) => falseIfThrows(() => matcher.matches(reading) !== isAboutAbsence)) ?? usual
  );
}
