import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import * as h from '../../../index';
import { briefCode } from '../../../integrations/snapshot/source/value-code';
import { folderOf } from '../../support/folders';

const folder = folderOf({});
process.env.HAMCREST_SNAPSHOT_RECORDS = folder;
const { snapshot } = jest.requireActual('hamcrest-ts/snapshot');
const { allOf, anyOf, assertThat, everyItem, hasItem, hasProperties, hasProperty, not } = h;

/** What an assertion recorded, after the word for how it ended. */
async function recorded(assertion) {
  const ending = await (async () => assertion())().then(
    () => 'passes',
    () => 'fails',
  );
  const lines = readdirSync(folder).flatMap((name) => {
    const text = readFileSync(join(folder, name), 'utf8');
    writeFileSync(join(folder, name), '');
    return text.split('\n').filter(Boolean);
  });
  const words = lines
    .map((line) => JSON.parse(line))
    .map(({ event, value, obstacle }) =>
      value
        ? briefCode(value, { quote: "'", indent: '', lineEnd: '', hasLastComma: false })
        : (obstacle ?? event),
    );
  return [ending, ...words].join('; ');
}

const rows = [{ id: 1 }, { id: 2 }];
const called = (...calls) => {
  const spy = jest.fn();
  for (const args of calls) spy(...args);
  return spy;
};
const failed = { status: 500, body: 'oops' };

test.each([
  [() => assertThat(1, snapshot()), 'fails; 1'],
  [() => assertThat(1, snapshot(2)), 'fails; 1'],
  [() => assertThat(1, snapshot(1)), 'passes; matched'],
  [() => assertThat({ a: 1, b: 2 }, hasProperties({ a: snapshot(), b: snapshot(0) })), 'fails; 1; 2'],
  [() => assertThat({ a: 1, b: 2 }, h.equalTo({ a: snapshot(), b: 2 })), 'fails; 1'],
  [
    () => assertThat(failed, allOf(hasProperty('body', snapshot()), hasProperty('status', 200))),
    'fails; other failure',
  ],
  [() => assertThat(failed, allOf(hasProperty('status', 200), hasProperty('body', snapshot()))), 'fails'],
  [() => assertThat([{ id: 1 }], hasItem(snapshot())), 'fails; { id: 1 }'],
  [() => assertThat(rows, hasItem(snapshot())), 'fails; several fit'],
  [() => assertThat(rows, hasItem(snapshot({ id: 3 }))), 'fails; several fit'],
  [() => assertThat(rows, hasItem(snapshot({ id: 2 }))), 'passes; matched'],
  [() => assertThat(rows, hasItem(allOf(hasProperty('id', 2), snapshot()))), 'fails; { id: 2 }'],
  [() => assertThat(rows, hasItem(allOf(snapshot(), hasProperty('id', 2)))), 'fails; { id: 2 }'],
  [() => assertThat([1, 1], everyItem(snapshot())), 'fails; 1'],
  [() => assertThat([1, 2], everyItem(snapshot())), 'fails; none fits all'],
  [() => assertThat([1, 2], everyItem(snapshot(1))), 'fails; matched; none fits all'],
  [() => assertThat(1, anyOf(snapshot(2), 1)), 'passes'],
  [() => assertThat(1, not(snapshot())), 'fails; other failure'],
  [() => assertThat(1, not(snapshot(1))), 'fails; matched'],
  [() => assertThat(called(['a', 1], ['b', 2]), h.wasCalledWith('b', snapshot())), 'fails; 2'],
  [() => assertThat(called(['a', 1], ['a', 2]), h.wasCalledWith('a', snapshot())), 'fails; several fit'],
  [() => assertThat(new Set([1]).values(), hasItem(snapshot())), 'fails; 1'],
  [() => h.promiseThat(Promise.reject(new Error('a')), h.rejected(snapshot())), "fails; new Error('a')"],
  [() => h.assertSoftly((softly) => void [1, 2].map((n) => softly(n, snapshot()))), 'fails; 1; 2'],
  [() => h.consistently(() => 1, snapshot(), { duration: 5 }), 'fails'],
  [() => expect(1).toEqual(snapshot()), 'fails'],
])('%s', async (assertion, wanted) => {
  expect(await recorded(assertion)).toBe(wanted);
});

test('the function under test is not called again', async () => {
  const action = jest.fn(() => {
    throw new Error(`call ${action.mock.calls.length}`);
  });
  expect(await recorded(() => assertThat(action, h.throws(snapshot())))).toBe("fails; new Error('call 1')");
  expect(action).toHaveBeenCalledTimes(1);
});

test('eventually records only its last poll', async () => {
  let count = 0;
  const words = await recorded(() => h.eventually(() => ++count, snapshot(0), { timeout: 30, interval: 1 }));
  expect(count).toBeGreaterThan(1);
  expect(words).toBe(`fails; ${count}`);
});

test('assertEvent records nothing', async () => {
  const emitter = new EventEmitter();
  setTimeout(() => emitter.emit('done', 1));
  expect(await recorded(() => h.assertEvent(emitter, 'done', snapshot(), { timeout: 30 }))).toBe('fails');
});
