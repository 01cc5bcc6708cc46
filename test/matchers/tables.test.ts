import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { tables } from './tables';
import { packTables } from './tables/packs';

describe.each(Object.entries({ ...tables, ...packTables }))('%s', (_name, table) => {
  describe.each(table.filter((entry) => entry.matcher))('$description', ({ matcher, description, cases }) => {
    test('describes itself', () => {
      expect(String(matcher)).toBe(description);
    });

    const examples = Object.entries(cases).flatMap(([verdict, list]) =>
      list.map(([actual, text]) => ({ verdict, text, actual: () => actual })),
    );
    test.each(examples)('$verdict: $text', ({ verdict, actual, text }) => {
      expect(verdictOf(actual(), matcher)).toBe(verdict);
      expect(mismatchOf(actual(), verdict === 'match' ? h.not(matcher) : matcher)).toBe(text);
    });
  });

  for (const { make, type, words } of table.filter((entry) => entry.make)) {
    test(`refuses bad arguments: ${words}`, () => {
      expect(make).toThrow(type);
      expect(make).toThrow(words);
    });
  }
});
