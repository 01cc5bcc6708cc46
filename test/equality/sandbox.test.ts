import { readFileSync } from 'node:fs';
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';

test("an error from node:fs is an Error, though it comes from outside Jest's sandbox", () => {
  const read = () => readFileSync('no-such-file');
  expect(read).not.toThrow(Error);
  expect(h.throws(Error, /ENOENT/).matches(read)).toBe(true);
  expect(h.throws(TypeError).matches(read)).toBe(false);
  expect(mismatchOf(read, h.throws(h.hasPropertyAtPath('code', 'EACCES')))).toContain(
    '(thrown).code was "ENOENT", expected "EACCES"',
  );
});

test('a large JSON file, parsed in two realms', () => {
  const text = readFileSync('node_modules/typescript/lib/de/diagnosticMessages.generated.json', 'utf8');
  const [actual, expected] = [structuredClone(JSON.parse(text)), JSON.parse(text)];
  expect(verdictOf(actual, h.equalTo(expected))).toBe('match');
  const key = Object.keys(actual)[1500];
  actual[key] = 0;
  expect(mismatchOf(actual, h.equalTo(expected))).toMatch(new RegExp(`^\\W+${key}\\W* was <0>, expected "`));
});
