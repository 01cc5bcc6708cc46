import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { check, checkOutcomes } from '../support/property';

const orNothing = (read) => {
  try {
    return read();
  } catch {
    return undefined;
  }
};
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = fc.constantFrom;

describe('parsesAsDate agrees with Temporal', () => {
  const upTo = (max) => fc.integer({ min: 0, max }).map((n) => String(n).padStart(2, '0'));
  const year = oneOf(
    '0001',
    '0099',
    '1900',
    '1969',
    '2000',
    '2023',
    '2024',
    '+012345',
    '-000001',
    '-000000',
    '24',
  );
  const date = oneOf('-', '-', '').chain((dash) =>
    joined(year, oneOf(dash), upTo(13), oneOf(dash), fc.oneof(upTo(32), oneOf('29', '30', '31'))),
  );
  const fraction = oneOf('', '.5', ',25', '.123', '.999999', '.123456789', '.1234567890', '.');
  const time = oneOf(':', ':', '').chain((colon) =>
    fc.oneof(
      upTo(24),
      joined(upTo(24), oneOf(colon), upTo(60)),
      joined(upTo(24), oneOf(colon), upTo(60), oneOf(colon), upTo(61), fraction),
    ),
  );
  const offset = fc.oneof(oneOf('Z', 'z'), joined(oneOf('+', '-'), upTo(24), oneOf('', ':30', '45', ':00')));
  const dateTime = joined(date, oneOf('T', 't', ' '), time);

  function timeIn(text) {
    let time;
    h.parsesAsDate(h.satisfies('any date', (parsed) => ((time = parsed.getTime()), true))).matches(text);
    return time;
  }

  test('on a time with an offset', () => {
    checkOutcomes(
      [true, false],
      [joined(dateTime, offset)],
      (text) => {
        const instant = orNothing(() => Temporal.Instant.from(text).epochMilliseconds);
        expect([timeIn(text), h.parsesAsDate().matches(text)]).toEqual([instant, instant !== undefined]);
        return instant !== undefined;
      },
      30,
    );
  });

  test('on what a ZonedDateTime writes', () => {
    const zones = oneOf('UTC', 'Europe/Oslo', 'America/Argentina/Buenos_Aires', 'Etc/GMT+5', '-03:30');
    check(
      [fc.integer({ min: 3e11, max: 4e12 }), zones, oneOf('auto', 'always', 'critical')],
      (time, zone, calendarName) => {
        const zoned = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);
        expect(timeIn(zoned.toString({ calendarName }))).toBe(time);
        expect(timeIn(zoned.toString({ offset: 'never' }))).toBeUndefined();
      },
      1,
    );
  });

  test.each(['2024', '2024-05', '2024-W18', '2024-W18-3', '2024W183', '2024-122'])(
    '%s is not said to be outside ISO 8601',
    (text) => {
      expect(mismatchOf(text, h.parsesAsDate())).toBe(
        `was "${text}", which is not a calendar date with a month and a day, such as 2024-05-01`,
      );
    },
  );

  test('on a date alone, which is midnight UTC', () => {
    checkOutcomes(
      [true, false],
      [date],
      (text) => {
        expect(timeIn(text)).toBe(
          orNothing(() => Temporal.PlainDate.from(text).toZonedDateTime('UTC').epochMilliseconds),
        );
        return timeIn(text) !== undefined;
      },
      10,
    );
  });

  test('on a time without an offset, which has no instant', () => {
    checkOutcomes(
      [true, false],
      [dateTime],
      (text) => {
        const isDate = orNothing(() => Temporal.PlainDateTime.from(text)) !== undefined;
        expect([h.parsesAsDate().matches(text), timeIn(text)]).toEqual([isDate, undefined]);
        return isDate;
      },
      10,
    );
  });
});

describe('hasUrlParts agrees with URL and URLSearchParams', () => {
  const PARTS = ['origin', 'protocol', 'host', 'hostname', 'port', 'pathname', 'hash'];
  const word = fc.oneof(
    oneOf('a', 'b', '', '__proto__', 'constructor', 'a b', 'é', '+', '%', '&=', '1'),
    fc.string({ maxLength: 3 }),
  );
  const pairs = fc.array(fc.tuple(word, word), { maxLength: 4 });
  const start = joined(
    oneOf('http', 'HTTPS', 'ws', 'redis', 'ftp'),
    oneOf('://', '://ann:pin@'),
    oneOf('x.org', 'X.Org', 'bücher.de', '[::1]', '127.1'),
    oneOf('', ':80', ':443', ':8080'),
  );
  const path = oneOf('', '/', '/a/b', '/café', '/a/../b', '/a b', '/%41', '/a//');
  const hash = oneOf('', '#', '#top', '#é ü');
  const address = fc.oneof(
    {
      weight: 9,
      arbitrary: joined(
        start,
        path,
        pairs.map((list) => `?${new URLSearchParams(list)}`),
        hash,
      ),
    },
    oneOf('mailto:ann@x.org?subject=Hi', 'file:///tmp/a', 'data:text/plain,a', 'blob:https://x.org/1'),
  );
  const queryOf = ({ searchParams }) =>
    Object.fromEntries(
      [...searchParams.keys()].map((name) => [
        name,
        searchParams.getAll(name).length > 1 ? searchParams.getAll(name) : searchParams.get(name),
      ]),
    );

  test('it accepts every part that a URL gives, and matches if the parts are the same', () => {
    checkOutcomes(
      [true, false],
      [
        fc.oneof(
          fc.tuple(address, address),
          address.map((one) => [one, one.split('#')[0]]),
        ),
        fc.subarray(PARTS),
      ],
      ([one, other], names) => {
        const [wanted, found] = [new URL(one), new URL(other)];
        const named = ['protocol', ...names];
        const matcher = h.hasUrlParts(Object.fromEntries(named.map((name) => [name, wanted[name]])));
        const areSame = named.every((name) => wanted[name] === found[name]);
        expect([one, wanted, other, found].map((url) => matcher.matches(url))).toEqual([
          true,
          true,
          areSame,
          areSame,
        ]);
        expect(h.not(matcher).matches(other)).toBe(!areSame);
        return areSame;
      },
      10,
    );
  });

  test('relative text has the parts that do not depend on the page, and the others cannot be judged', () => {
    const relative = joined(
      oneOf(
        '/',
        '//cdn.example',
        '/\\cdn.example',
        '//cdn.example:8080',
        '/\t/cdn.example',
        '?page=2',
        '#top',
      ),
      path,
      hash,
    );
    const pages = ['https://a.org/x?y', 'http://b.org:81/z/?w', 'https://c.org:82/'];
    checkOutcomes(
      ['match', 'unjudged'],
      [relative.filter((text) => URL.canParse(text, pages[0])), oneOf(...PARTS, 'query')],
      (text, name) => {
        const parts = pages
          .map((page) => new URL(text, page))
          .map((url) => (name === 'query' ? queryOf(url) : url[name]));
        const verdict = verdictOf(text, h.hasUrlParts({ [name]: parts[1] }));
        expect(verdict).toBe(
          new Set(parts.map((part) => JSON.stringify(part))).size === 1 ? 'match' : 'unjudged',
        );
        return verdict;
      },
      10,
    );
  });

  test('a location and a link are judged by their href', () => {
    const { window } = new (requireNatively('jsdom').JSDOM)('<a href="/login?next=1"></a><a></a>', {
      url: 'https://a.org/login',
    });
    const isLogin = h.hasUrlParts({ hostname: 'a.org', pathname: '/login' });
    expect(
      [window.location, ...window.document.querySelectorAll('a')].map((one) => verdictOf(one, isLogin)),
    ).toEqual(['match', 'match', 'unjudged']);
  });

  test.each([
    ['https://a.example:443/', { port: '443' }, 'unjudged'],
    ['http://a.example:80/a', { host: 'a.example:80', pathname: '/a' }, 'unjudged'],
    ['https://a.example:443/', { port: '' }, 'match'],
    ['https://a.example:443/', { port: '80' }, 'mismatch'],
    ['localhost:3000/login', { pathname: '/login' }, 'unjudged'],
    ['a.example:8080?x=1', { hostname: 'a.example' }, 'unjudged'],
    ['localhost:3000/cart', { pathname: '/login' }, 'mismatch'],
    ['tel:911', { protocol: 'tel:', pathname: '911' }, 'match'],
    ['tel:911', { protocol: 'https:' }, 'mismatch'],
  ])('if a person reads %s in another way than URL does, %j gives: %s', (text, parts, verdict) => {
    expect(verdictOf(text, h.hasUrlParts(parts))).toBe(verdict);
  });

  test('each part of a web address is accepted by itself', () => {
    check([address.filter((text) => /^http/i.test(text)), oneOf(...PARTS)], (text, name) => {
      expect(h.hasUrlParts({ [name]: new URL(text)[name] }).matches(text)).toBe(true);
    });
  });

  test('two queries match if they are the same once sorted', () => {
    checkOutcomes(
      [true, false],
      [
        pairs.chain((list) =>
          fc.tuple(fc.constant(list), fc.oneof(pairs, fc.shuffledSubarray(list, { minLength: list.length }))),
        ),
      ],
      (lists) => {
        const [one, other] = lists.map((list) => new URLSearchParams(list));
        const matches = h.hasUrlParts({ query: queryOf({ searchParams: one }) }).matches(`/a?${other}`);
        for (const query of [one, other]) query.sort();
        expect(matches).toBe(String(one) === String(other));
        return matches;
      },
      10,
    );
  });
});
