import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';

interface User { name: string; age: number }

declare const users: User[];

export function texts(text: string, url: URL) {
  assertThat({ at: text }, h.hasProperty('at', h.parsesAsDate(h.between(new Date(0), new Date()))));
  assertThat(text, h.parsesAsDate(h.satisfies('in 2024', (date) => date.getFullYear() === 2024)));
  assertThat(url, h.hasUrlParts({ pathname: h.endsWith('/a'), query: { a: '1', b: ['1', h.anything()], c: h.hasItem('1') } }));
  assertThat(text, h.hasUrlParts({ query: h.hasProperties({ page: '2' }) }));
  assertThat(text, h.hasUrlParts({ query: h.allOf(h.hasProperty('a', '1'), h.not(h.hasKey('token')), h.hasEntry('b', '2')) }));
  assertThat(users, h.not(h.containsAnywhere(h.containsString('pin'))));
  // @ts-expect-error
  assertThat(new Date(), h.parsesAsDate());
  // @ts-expect-error
  h.parsesAsDate(h.startsWith('2024'));
  // @ts-expect-error
  h.parsesAsDate('2024-01-01');
  // @ts-expect-error
  h.hasUrlParts({ port: 80 });
  // @ts-expect-error
  h.hasUrlParts({ path: '/' });
  // @ts-expect-error
  h.hasUrlParts({ query: { page: 2 } });
  // @ts-expect-error
  assertThat(5, h.hasUrlParts({ hash: '' }));
}
