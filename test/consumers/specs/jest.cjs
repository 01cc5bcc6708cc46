const h = require('hamcrest-ts');
const { jestTools, knot, passing } = require('./shared.cjs');

for (const [name, run] of passing(h, jestTools(jest, expect))) test(name, run);

test('fails', () => {
  h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
});

test('fails later', async () => {
  await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
});
