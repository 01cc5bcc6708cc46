// The matcher has no influence on the type that is inferred for the actual value.
import axios from 'axios';
import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';
import { hasStatus } from 'hamcrest-ts/http';

declare function load<T = unknown>(): Promise<T>;
declare function loadText<T = string>(): Promise<T>;
declare function loadList<T = number>(): Promise<T[]>;
declare const flag: boolean;

export async function awaited() {
  assertThat(await load(), h.is('a'));
  assertThat('why', await load(), h.isString());
  assertThat(await axios.get('/'), hasStatus(200));
  assertThat(await loadList(), h.hasItem(1));
  assertThat((await load()) ?? 1, h.is(1));
  assertThat(flag ? await load() : 1, h.is(1));
  assertThat({ id: await load() }, h.equalTo({ id: 'a' }));
  assertThat(await Promise.all([load(), load()]), h.equalTo([1, 2]));
  assertThat(await new Promise((resolve) => resolve(1)), h.is(1));
  await h.assertSoftly(async (assertThat) => assertThat(await load(), h.is('a')));
  // @ts-expect-error
  assertThat(await loadText(), h.is(1));
  // @ts-expect-error
  assertThat(await loadList(), h.hasItem('a'));
}

export async function pending() {
  await h.eventually(load, h.is('a'));
  await h.eventually(() => axios.get('/'), hasStatus(200));
  await h.consistently(async () => await load(), h.is('a'), { duration: 1 });
  await h.promiseThat(load(), h.fulfilled('a'));
  await h.promiseThat(() => axios.get('/'), h.fulfilled(hasStatus(200)));
  // @ts-expect-error
  await h.eventually(() => loadText(), h.is(1));
}
