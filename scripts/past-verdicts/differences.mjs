/**
 * The tests of a release that fail against today's build, under the last release in which they do. `test` is a part of the
 * file's name and the title. Each has one of these reasons:
 * - `correction` quotes its row in docs/upgrading.md;
 * - `wording` says which text has changed;
 * - `addition` says what works now that was refused or missing.
 */
export const DIFFERENCES = {
  '0.1.0': [
    {
      test: "an array's other properties makes no difference",
      correction: 'expected a built-in with added fields',
    },
    {
      test: 'hasProperty an object with { "a.b": 1 } mismatch',
      correction: 'or a key that is there in another way',
    },
    { test: 'only the first changed line moves its window', wording: 'The diff of long lines' },
    {
      test: 'sameInstance the same instance as <0> describes itself',
      wording: 'A primitive is no instance.',
    },
  ],
  '0.2.0': [
    {
      test: 'getters are not followed again inside the result of one',
      correction: "inside a getter's result, or beside a matcher",
    },
    {
      test: 'getters may nest 100 new instances',
      addition: 'A last getter that gives plain data does not count as a level.',
    },
    { test: 'the error is plain data', addition: 'The error has `actual`, `expected` and `showDiff`.' },
    { test: 'a surplus argument is refused: 1', addition: 'Array.from may call a factory.' },
    { test: 'a surplus argument is refused: 2', addition: 'Array.from may call a factory.' },
    { test: 'anything refuses a surplus matcher', addition: '`anything` may be given a remark.' },
    {
      test: 'two sides that would read the same are told apart: 6',
      wording: 'A long number is shown whole.',
    },
    { test: "Luxon's locale", wording: 'The data of a handler' },
    { test: 'reads only what it shows', wording: 'More of a long value is shown.' },
  ],
  '0.3.0': [
    { test: 'may be native, or give a stored function', correction: 'a function that returns NaN' },
    {
      test: 'only their equals method can tell apart are refused',
      addition: 'They are paired by their fields.',
    },
    { test: 'context stops at the ends and at the next change', wording: 'Lines have one diff.' },
    { test: 'two sides that would read the same are told apart: 4', wording: 'Long texts are stacked.' },
    {
      test: 'a message that is under the limit leaves nothing out',
      wording: 'JSON text is in single quotes.',
    },
    ...['fetch', 'supertest', 'axios', 'Playwright', 'node:http', 'Hono'].map((client) => ({
      test: `packs/http.test.ts: ${client}`,
      wording: 'A body keeps its lines.',
    })),
  ],
  '0.4.0': [
    { test: 'every export is a part of the core', addition: 'There are new exports.' },
    { test: 'closeTo refuses bad arguments: { relative }', wording: 'The refusal names `absolute` too.' },
    ...['a list too long to check', 'numbers', 'patterns', 'a comparison by data'].map((kind) => ({
      test: `the hint that only the order differs is not given for ${kind}`,
      wording: 'Any list in another order starts with that gist.',
    })),
  ],
};
