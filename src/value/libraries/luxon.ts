import type { ClassHandler } from '../handler';
import { hasOwn } from '../read';

// Luxon's values have caches among their fields. These handlers compare what Luxon's own `equals` compares.

interface LuxonValue {
  isValid: boolean;
  toString(): string;
}

interface DateTime extends LuxonValue {
  zone: { type: string; name: string };
  locale: string;
  numberingSystem: string | null;
  outputCalendar: string | null;
}

interface Interval extends LuxonValue {
  start: DateTime;
  end: DateTime;
}

interface Duration extends LuxonValue {
  equals(other: Duration): boolean;
}

function identify(date: DateTime): string {
  const { zone, locale, numberingSystem, outputCalendar } = date;
  return [date.toString(), zone.type, zone.name, locale, numberingSystem, outputCalendar].join(' ').trim();
}

/** To Luxon, an invalid value equals no other. */
const invalid = (): symbol => Symbol('invalid');

export const luxonDateTime: ClassHandler<DateTime> = {
  members: ['toISOWeekDate'],
  covers: (value) => hasOwn(value, 'isLuxonDateTime'),
  data: (date) => (date.isValid ? identify(date) : invalid()),
  print: (date) => `DateTime("${date.toString()}")`,
};

export const luxonInterval: ClassHandler<Interval> = {
  members: ['abutsStart'],
  covers: (value) => hasOwn(value, 'isLuxonInterval'),
  data: ({ isValid, start, end }) => (isValid ? `${identify(start)} to ${identify(end)}` : invalid()),
  print: (interval) => `Interval("${interval.toString()}")`,
};

export const luxonDuration: ClassHandler<Duration> = {
  members: ['shiftTo'],
  covers: (value) => hasOwn(value, 'isLuxonDuration'),
  equals: (actual, expected) => actual.equals(expected),
};
