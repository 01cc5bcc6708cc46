const DATE = /(?<year>\d{4}|[+-]\d{6})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)/;
const TIME =
  /(?<hour>\d\d)(?:(?<colon>:?)(?<minute>\d\d)(?:\k<colon>(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?)?/;
const OFFSET = /Z|(?<sign>[+-])(?<offsetHour>\d\d)(?::?(?<offsetMinute>\d\d))?/;
/** Temporal writes the time zone and the calendar in brackets at the end. */
const NOTES = /(?<zone>\[!?(?:[a-z._][\w.+/-]*|[+-]\d\d(?::?\d\d)?)])?(?:\[!?[a-z_][\w-]*=[a-z\d-]+])*/;

let dateAndTime: RegExp | undefined;

export interface IsoDate {
  /** Milliseconds since 1970. A time without an offset is read as UTC. */
  readonly time: number;
  /** Whether the text has a time or a zone but no offset, so that its instant depends on the time zone. */
  readonly lacksOffset: boolean;
}

/** Reads ISO 8601 text. `Date.parse` cannot be used: it accepts February 30, and what else it accepts differs by runtime. */
export function readIsoDate(text: string): IsoDate | undefined {
  dateAndTime ??= new RegExp(
    `^${DATE.source}(?:[T ]${TIME.source}(?<offset>${OFFSET.source})?)?${NOTES.source}$`,
    'i',
  );
  const fields: Partial<Record<string, string>> | undefined = dateAndTime.exec(text)?.groups;
  if (!fields || fields.year === '-000000') return undefined;
  const number = (name: string): number => Number(fields[name] ?? 0);
  const highest = { hour: 23, minute: 59, second: 60, offsetHour: 23, offsetMinute: 59 };
  if (Object.entries(highest).some(([name, most]) => number(name) > most)) return undefined;

  const date = new Date(0);
  date.setUTCFullYear(number('year'), number('month') - 1, number('day'));
  if (date.getUTCMonth() !== number('month') - 1 || date.getUTCDate() !== number('day')) return undefined;
  const offset = (fields.sign === '-' ? -1 : 1) * (60 * number('offsetHour') + number('offsetMinute'));
  const milliseconds = Number((fields.fraction ?? '').padEnd(3, '0').slice(0, 3));
  // A Date has no leap second, so that is read as the second before it.
  const time = date.setUTCHours(
    number('hour'),
    number('minute') - offset,
    Math.min(number('second'), 59),
    milliseconds,
  );
  return Number.isNaN(time)
    ? undefined
    : { time, lacksOffset: !!(fields.hour ?? fields.zone) && !fields.offset };
}

/** Whether a text is a form of ISO 8601 that names no day of a month: a year, a month, a week, or the number of a day in its year. */
export function isOtherIsoForm(text: string): boolean {
  return /^(\d{4}|[+-]\d{6})(-(0[1-9]|1[0-2])|-?(W[0-5]\d(-?[1-7])?|[0-3]\d\d)(T.+)?)?$/.test(text);
}
