import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as esm from 'hamcrest-ts';

const cjs = createRequire(import.meta.url)('hamcrest-ts');

for (const [name, one, other] of [
  ['ESM matchers in CommonJS', esm, cjs],
  ['CommonJS matchers in ESM', cjs, esm],
]) {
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
