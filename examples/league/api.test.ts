import type { AddressInfo } from 'node:net';
import { allOf, assertEvent, assertThat, containsString } from 'hamcrest-ts';
import { hasJsonBody, hasStatus, readResponse } from 'hamcrest-ts/http';
import { createLeagueServer } from './league.ts';

const server = createLeagueServer();
beforeAll(() => assertEvent(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close());

test('a trade to an unknown team is not found', async () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/trades`;
  const response = await readResponse(fetch(url, { method: 'POST', body: '{ "team": "Atlantis" }' }));
  assertThat(response, allOf(hasStatus(404), hasJsonBody({ error: containsString('Atlantis') })));
});
