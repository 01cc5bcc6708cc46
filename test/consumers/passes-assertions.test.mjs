import { test } from 'node:test';
import { scratchProject } from './scratch-project.mjs';
import { installed, succeed } from './support.mjs';

const specFor = (runner) => `
import { assertThat, everyItem, hasItem, hasMessage, not, passesAssertions, throws } from 'hamcrest-ts';
import { expect, test } from '${runner}';

expect.extend({ toBeOdd: (n) => ({ pass: n % 2 === 1, message: () => n + ' is even' }) });

test.each([[(n) => expect(n).toBe(1)], [(n) => expect({ n }).toEqual({ n: 1 })]${runner === 'vitest' ? ', [(n) => expect(n).toBeOdd()]' : ''}])('%#', (block) => {
  assertThat([2, 1], hasItem(passesAssertions(block)));
  assertThat([2], not(hasItem(passesAssertions(block))));
  assertThat(() => assertThat([1, 2], everyItem(passesAssertions(block))), throws(hasMessage(/but: \\[1] failed an assertion/)));
});
`;

test("passesAssertions takes the failures of Vitest's expect", (t) => {
  const { cwd } = scratchProject(t, { 'a.test.mjs': specFor('vitest') });
  succeed(process.execPath, [installed('vitest/vitest.mjs'), 'run'], { cwd });
});

test("passesAssertions takes the failures of Bun's expect", (t) => {
  const { cwd } = scratchProject(t, { 'a.test.mjs': specFor('bun:test') });
  succeed(installed('.bin/bun'), ['test'], { cwd });
});
