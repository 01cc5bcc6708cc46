import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';
import { hasJsonBody } from 'hamcrest-ts/http';
import { snapshot } from 'hamcrest-ts/snapshot';

// A snapshot that is out of date must compile, or the tests that update it could not run.
export function snapshots(user: { name: string }, response: Response, send: (to: string, mail: { text: string }) => void) {
  assertThat(user, snapshot());
  assertThat(user, snapshot({ renamed: h.isNumber() }));
  assertThat(user, h.hasProperty('name', snapshot(1)));
  assertThat([user], h.hasItem(snapshot([])));
  assertThat(user, h.equalTo({ name: snapshot(undefined) }));
  assertThat(response, hasJsonBody(snapshot({})));
  assertThat(send, h.wasCalledWith('a', snapshot({ renamed: 1 })));
  user.name satisfies string;
  // @ts-expect-error
  snapshot(1, 2);
}
