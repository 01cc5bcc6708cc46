import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';

interface User { name: string; age: number }
declare const users: User[];

export function calls(send: (to: string, user: User) => void, spied: { mock: { calls: [string, number][] } }) {
  assertThat(send, h.hasCalls([['a', users[0]], [h.startsWith('b'), h.hasProperty('age', 1)]]));
  assertThat(send, h.hasCalls(h.everyItem(h.satisfies('to an adult', ([, user]) => user.age > 17))));
  assertThat(send, h.allOf(h.hasCalls([]), h.hasCalls(h.hasSize(0))));
  assertThat(send, h.not(h.hasCalls(h.containsAnywhere(h.hasKey('pin')))));
  assertThat(spied, h.hasCalls(h.hasItem(h.startsWithItems('delete'))));
  assertThat(spied, h.hasCalls(h.containsInAnyOrder(['a', 1], ['b', 2])));
  // @ts-expect-error
  assertThat(send, h.hasCalls([[1, users[0]]]));
  // @ts-expect-error
  assertThat(spied, h.hasCalls([['a', 'b']]));
  // @ts-expect-error
  assertThat(spied, h.hasCalls(h.hasItem(h.startsWithItems(true))));
  // @ts-expect-error
  assertThat(users, h.hasCalls([]));
}
declare function read(path: string, encoding: string, done: () => void): void;
declare function read(id: number, done: () => void): void;

export function overloadedSpies(spied: { mock: { calls: Parameters<typeof read>[] } }) {
  assertThat(spied, h.wasCalledWith('a.txt', 'utf8', h.isFunction()));
  assertThat(read, h.wasCalledOnceWith('a.txt', h.anything()));
}

export function resolved(load: import('vitest').Mock<(id: number) => Promise<{ name: string }>>, count: () => number) {
  assertThat(load, h.allOf(h.hasResolved(), h.hasResolved({ name: 'Ann' }), h.hasResolved(h.satisfies('short', (user) => user.name.length < 9))));
  // @ts-expect-error
  assertThat(load, h.hasResolved('Ann'));
  // @ts-expect-error
  assertThat(count, h.hasResolved(1));
}
