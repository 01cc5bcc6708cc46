import * as h from '../../../index';
import { refuses, row } from './row';

const NUMBER = [[5, 'was <5> (a number, not a string)']];
const at = (text, index) => [text, `was "${text}" (found at index ${index})`];
const was = (...texts) => texts.map((text) => [text, `was "${text}"`]);

export const text = {
  parsesAsDate: [
    row(h.parsesAsDate(), 'an ISO 8601 string', {
      match: was('2024-02-29', '2024-02-29 10:00'),
      mismatch: [['2023-02-29', 'was "2023-02-29", which is not a date in ISO 8601']],
      unjudged: NUMBER,
    }),
    row(h.parsesAsDate(new Date(0)), 'an ISO 8601 string of Date("1970-01-01T00:00:00.000Z")', {
      match: [
        [
          '1970-01-01t01:00+01',
          '(parsed) was Date("1970-01-01T00:00:00.000Z"), expected not Date("1970-01-01T00:00:00.000Z")',
        ],
      ],
      unjudged: [
        ['soon', 'was "soon", which is not a date in ISO 8601'],
        ['1970-01-01T00:00', 'was "1970-01-01T00:00", whose instant is unknown without an offset such as Z'],
      ],
    }),
    refuses(() => h.parsesAsDate('1970-01-01'), TypeError, 'new Date(text)'),
    refuses(() => h.parsesAsDate(new Date(NaN)), TypeError, 'a valid Date'),
  ],
  hasUrlParts: [
    row(
      h.hasUrlParts({ query: { a: ['1', '2'], b: 'é' } }),
      'a URL with { query: { a: ["1", "2"], b: "é" } }',
      {
        match: [
          [
            '/?a=1&b=%C3%A9&a=2',
            '.query was { a: ["1", "2"], b: "é" }, expected not { a: ["1", "2"], b: "é" }',
          ],
        ],
        mismatch: [[new URL('https://x.org/?a=1&a=2'), '.query.b was missing, expected "é"']],
        unjudged: [
          ['login', 'was "login", which is not a URL'],
          [5, 'was <5> (a number, not a URL or a string)'],
        ],
      },
    ),
    row(h.hasUrlParts({ host: 'x.org', pathname: '/a' }), 'a URL with { host: "x.org", pathname: "/a" }', {
      mismatch: [['/b', '.pathname was "/b", expected "/a"']],
      unjudged: [['/a', 'was "/a", which is a path and has no host']],
    }),
    ...[
      [{}, 'some of { origin,'],
      [{ search: '?a=1' }, 'query }'],
      [{ port: 80 }, 'a string or a matcher for port'],
      [{ hash: undefined }, 'a string or a matcher for hash'],
      [{ pathname: /a/ }, 'matchesPattern'],
      [{ protocol: 'http' }, 'Write "http:"'],
      [{ pathname: '/café' }, 'Write "/caf%C3%A9"'],
      [{ pathname: 'login' }, 'Write "/login"'],
      [{ pathname: '/a?b=1' }, 'Write "/a"'],
      [{ hash: 'top' }, 'Write "#top"'],
      [{ hostname: 'X.org:81' }, 'Write "x.org"'],
      [{ origin: 'https://x.org/' }, 'Write "https://x.org"'],
      [{ protocol: 'https:', port: '443' }, 'Write ""'],
      [{ query: 'a=1' }, 'a plain object'],
      [{ query: { page: 2 } }, 'a string or a matcher for the parameter "page"'],
      [{ query: { tag: ['a'] } }, 'two or more'],
    ].map(([parts, words]) => refuses(() => h.hasUrlParts(parts), TypeError, words)),
  ],
  containsString: [
    row(h.containsString('5 kg'), 'a string containing "5 kg"', {
      match: [at('a 5 kg', 2)],
      mismatch: [
        ...was('5 KG', ''),
        ['a 5\u00a0kg', 'was "a 5\\u00a0kg" (U+00A0 instead of U+0020 at index 3)'],
      ],
      unjudged: [...NUMBER, [['5 kg'], 'was ["5 kg"] (an array, not a string)']],
    }),
    row(h.containsString('Σ', { ignoreCase: true }), 'a string containing "Σ", ignoring case', {
      match: [at('ας', 1)],
      mismatch: was(''),
    }),
    refuses(() => h.containsString(/a/), TypeError, 'a string'),
    refuses(() => h.containsString('a', { ignorecase: true }), TypeError, '{ ignoreCase }'),
    refuses(() => h.containsString('a', { ignoreCase: 'yes' }), TypeError, 'true or false'),
  ],
  startsWith: [
    row(h.startsWith('a'), 'a string starting with "a"', {
      match: [at('ab', 0)],
      mismatch: was('ba'),
      unjudged: NUMBER,
    }),
  ],
  endsWith: [
    row(h.endsWith('B', { ignoreCase: true }), 'a string ending with "B", ignoring case', {
      match: [at('bab', 2)],
      mismatch: was('ba'),
      unjudged: NUMBER,
    }),
  ],
  matchesPattern: [
    row(h.matchesPattern(/\d/g), 'a string matching /\\d/g', {
      match: [at('a1', 1), at('1', 0)],
      mismatch: was('a'),
      unjudged: NUMBER,
    }),
    refuses(() => h.matchesPattern('a'), TypeError, 'containsString'),
  ],
  stringContainsInOrder: [
    row(h.stringContainsInOrder('ab', 'b'), 'a string containing ["ab", "b"] in order', {
      match: was('ab b'),
      mismatch: [
        ['ab', 'was "ab", with no "b" from index 2 on'],
        ['b', 'was "b", with no "ab"'],
      ],
      unjudged: NUMBER,
    }),
    refuses(() => h.stringContainsInOrder(['a', 'b']), TypeError, 'an argument of its own'),
  ],
  equalToIgnoringCase: [
    row(h.equalToIgnoringCase('STRASSE'), '"STRASSE", ignoring case', {
      match: was('Straße'),
      mismatch: was('strasse '),
      unjudged: NUMBER,
    }),
  ],
  equalToCompressingWhiteSpace: [
    row(h.equalToCompressingWhiteSpace(' a  b'), '" a  b", compressing white space', {
      match: [['a\n\tb ', 'was "a\\n\\tb "']],
      mismatch: was('ab'),
      unjudged: NUMBER,
    }),
  ],
  emptyString: [
    row(h.emptyString(), 'an empty string', {
      match: was(''),
      mismatch: was(' '),
      unjudged: [[[], 'was [] (an array, not a string)']],
    }),
  ],
  blankString: [
    row(h.blankString(), 'a blank string', {
      match: was('', '  '),
      mismatch: [['\u200b', 'was "\\u200b"']],
      unjudged: NUMBER,
    }),
  ],
  parsesAsJson: [
    row(h.parsesAsJson(), 'a JSON string', {
      match: was('null'),
      mismatch: [['', 'was "", which is not JSON: SyntaxError("Unexpected end of JSON input")']],
      unjudged: NUMBER,
    }),
    row(h.parsesAsJson([1]), 'a JSON string of [1]', {
      match: [['[1]', '(parsed) was [1], expected not [1]']],
      mismatch: [['[2]', '(parsed)[0] was <2>, expected <1>']],
    }),
  ],
};
