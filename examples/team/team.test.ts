import { assertThat, everyItem, failsToMatch, hasProperty, hasSize, is, not } from 'hamcrest-ts';
import { isUuid, ok, type Page, pageOf, type Result, type Uuid } from './team-matchers.ts';

const ID = '123e4567-e89b-12d3-a456-426614174000';

const listUsers = (...ids: string[]): Result<Page<{ id: string }>> => ({
  ok: true,
  value: { items: ids.map((id) => ({ id })), next: null },
});

const pageOfUsers = () => ok(pageOf(everyItem(hasProperty('id', isUuid()))));

test('the matchers nest, and a match narrows the type', () => {
  const result = listUsers(ID);
  assertThat(result, pageOfUsers());
  assertThat(result.value.items, hasSize(1));

  const [{ id }] = result.value.items;
  assertThat(id, isUuid());
  const proven: Uuid = id;
  assertThat(proven, is(ID));
});

test('a failure leads through all three matchers to the wrong part', () => {
  assertThat(
    pageOfUsers(),
    failsToMatch(listUsers(ID, '7'), '.value among its items, [1].id was "7", expected a UUID'),
  );
  assertThat(pageOfUsers(), failsToMatch({ ok: false, error: 'Offline' }, 'failed with "Offline"'));
});

test('items that are missing are not taken for items that differ', () => {
  const broken = { items: null, next: null };
  assertThat(not(pageOf(hasSize(1))), failsToMatch(broken));
});
