import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import * as esm from 'hamcrest-ts';
import { delegationLaw } from '../support/delegation-law.cjs';

const cjs = createRequire(import.meta.url)('hamcrest-ts');

for (const entry of ['dom', 'http', 'file', 'expect']) {
  test(`hamcrest-ts/${entry} loads by import and by require`, async () => {
    const names = [
      await import(`hamcrest-ts/${entry}`),
      createRequire(import.meta.url)(`hamcrest-ts/${entry}`),
    ].map((one) => Object.keys(one).sort());
    assert.ok(names[0].length > 2);
    assert.deepEqual(...names);
  });
}

test('the ESLint plugin loads by import and by require', async () => {
  const { Linter } = await import('eslint');
  const plugins = [
    (await import('hamcrest-ts/eslint')).default,
    createRequire(import.meta.url)('hamcrest-ts/eslint'),
  ];
  for (const { configs } of plugins) {
    const [{ ruleId }] = new Linter().verify("import { is } from 'hamcrest-ts'; is(1);", configs.recommended);
    assert.equal(ruleId, 'hamcrest-ts/no-unused-matcher');
  }
});

for (const [name, one, other] of [
  ['ESM matchers in CommonJS', esm, cjs],
  ['CommonJS matchers in ESM', cjs, esm],
]) {
  test(`${name}, rebuilt with check, fail as the built-in ones do`, () => {
    const [arbitraries, law] = delegationLaw(other, one, assert.deepEqual);
    fc.assert(
      fc.property(...arbitraries, (...args) => void law(...args)),
      { numRuns: 2000, seed: 1 },
    );
  });

  test(`${name} are refused if they were not called`, () => {
    assert.throws(() => other.hasItem(one.isNull), /isNull is a factory that was not called/);
  });

  test(name, async () => {
    assert.notEqual(one.assertThat, other.assertThat);
    other.assertThat({ a: [5] }, other.equalTo({ a: one.hasItem(other.greaterThan(3)) }));
    other.assertThat(Promise.resolve(), other.is(one.isPromise()));
    await other.promiseThat(Promise.resolve(1), one.fulfilled(1));
    assert.throws(
      () => other.assertThat(undefined, other.not(one.containsString('pw'))),
      /was undefined \(not a string\)/,
    );
    assert.throws(
      () => other.assertThat({ a: [{ b: 1 }] }, other.hasProperty('a', one.everyItem({ b: other.is(2) }))),
      {
        mismatches: [{ path: '.a[0].b', text: 'was <1>, expected <2>' }],
      },
    );

    class Even extends one.TypeSafeMatcher {
      matchesSafely = (n) => n % 2 === 0;
      describeTo = (description) => description.appendText('even');
    }
    assert.throws(() => other.assertThat('a', other.not(new Even('number'))), /not a number/);
  });
}
