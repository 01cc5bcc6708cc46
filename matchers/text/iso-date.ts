const DATE = /(?<year>\d{4}|[+-]\d{6})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)/;
const TIME =
  /(?<hour>\d\d)(?:(?<colon>:?)(?<minute>\d\d)(?:\k<colon>(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?)?/;
const OFFSET = /Z|(?<sign>[+-])(?<offsetHour>\d\d)(?::?(?<offsetMinute>\d\d))?/;

let dateAndTime: RegExp | undefined;

export interface IsoDate {
  /** Milliseconds since 1970. A time without an offset is read as UTC. */
  readonly time: number;
  /** Whether the text has a time but no offset, so that its instant depends on the time zone. */
  readonly lacksOffset: boolean;
}

/** Reads ISO 8601 text. `Date.parse` cannot be used: it accepts February 30, and what else it accepts differs by runtime. */
export function readIsoDate(text: string): IsoDate | undefined {
  dateAndTime ??= new RegExp(`^${DATE.source}(?:[T ]${TIME.source}(?<offset>${OFFSET.source})?)?$`, 'i');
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
  return Number.isNaN(time) ? undefined : { time, lacksOffset: !!fields.hour && !fields.offset };
}
