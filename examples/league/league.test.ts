import type { AddressInfo } from 'node:net';
import {
  assertEvent,
  AssertionFailedError,
  hasEntry,
  hasItem,
  hasProperty,
  isEmpty,
  promiseThat,
  rejected,
} from 'hamcrest-ts';
import { createLeagueServer, LeagueClient } from './league.ts';

const server = createLeagueServer();
let client: LeagueClient;

beforeAll(async () => {
  await assertEvent(server.listen(0, '127.0.0.1'), 'listening');
  client = new LeagueClient(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});

afterAll(() => void server.close());

const options = { failOn: 'fault', timeout: 4000 };

test('a team is created, and a player is traded to it', async () => {
  client.send('/teams', { team: 'Denver Nuggets', players: ['Centre'] });
  await assertEvent(client, 'result', options);

  client.send('/teams', { team: 'Utah Jazz', players: [] });
  await assertEvent(client, 'result', {
    ...options,
    matching: hasProperty('detail', hasEntry('Utah Jazz', isEmpty())),
  });

  client.send('/trades', { team: 'Utah Jazz', player: 'Centre' });
  await assertEvent(client, 'result', {
    ...options,
    matching: hasProperty('detail', { 'Denver Nuggets': [], 'Utah Jazz': hasItem('Centre') }),
  });
});

test('a trade to an unknown team fails the wait at once, with the fault', async () => {
  client.send('/trades', { team: 'Atlantis', player: 'Centre' });
  await promiseThat(
    assertEvent(client, 'result', options),
    rejected(AssertionFailedError, /"fault" came .*No such team: Atlantis/),
  );
});
