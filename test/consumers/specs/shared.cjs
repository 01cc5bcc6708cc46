// What every runner's spec has in common. It runs in a browser too, so it checks with plain throws.
function check(actual, wanted) {
  if (!String(actual).includes(wanted)) throw new Error(`Wanted ${wanted} in: ${actual}`);
}

async function thrownBy(action) {
  try {
    await action();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
  return 'nothing was thrown';
}

/** A value that a worker cannot send as JSON. */
exports.knot = (n) => {
  const value = { n };
  return Object.assign(value, { self: value });
};

/** Throws such a value. */
exports.explode = function explode() {
  throw Object.assign(new RangeError('Too far'), exports.knot(1n));
};

/** Tests that must pass. A runner hands in whichever of its own tools it has. */
exports.passing = (h, { spy, fakeTimers, trickyClocks, any, objectContaining, expectCalledWith }) =>
  Object.entries({
    async 'matches values'() {
      const make = (n) => [
        exports.knot(1n),
        new URL('http://h/a'),
        new Headers({ k: n }),
        new Set([{ n }]),
        new Error(n),
      ];
      h.assertThat(make('1'), h.equalTo(make('1')));
      check(await thrownBy(() => h.assertThat(make('1'), h.equalTo(make('2')))), '3 differences');
      check(
        await thrownBy(() => h.assertThat(new Blob(['a']), h.equalTo(new Blob(['b'])))),
        'content is hidden',
      );
      check(await thrownBy(() => h.assertThat(undefined, h.not(h.containsString('a')))), 'not a string');
      const softly = () =>
        h.assertSoftly((assertThat) => {
          assertThat(1, h.is(2));
        });
      check(/\n1\) .*shared\.cjs:\d+/.test(await thrownBy(softly)), 'true');
      check(await thrownBy(() => h.assertSoftly((assertThat) => assertThat(1, h.is(2)))), 'shared.cjs:');
    },

    async 'compares hidden state and registered types'() {
      class Money {
        currency = 'EUR';
        #cents;
        constructor(cents) {
          this.#cents = cents;
        }
        toString() {
          return `${this.#cents}`;
        }
      }
      const failure = (matcher) => thrownBy(() => h.assertThat([new Money(5), 0], matcher));
      check(await failure(h.equivalentTo([new Money(6), 0])), '[0].toString() was "5", expected "6"');
      check(await failure(h.deepStrictEqualTo([new Money(5), -0])), '[1] was <0>, expected <-0>');
      const undo = h.registerType(Money, { data: (money) => ({ cents: Number(money) }) });
      check(await failure(h.equalTo([new Money(6), 0])).finally(undo), '[0].cents was <5>, expected <6>');
      if (typeof SuppressedError !== 'function') return;
      const suppressed = (inner) => new SuppressedError(new Error(inner), new Error('first'), 'both');
      check(
        await thrownBy(() => h.assertThat(suppressed('a'), h.equalTo(suppressed('b')))),
        '.error.message',
      );
    },

    async waits() {
      const target = new EventTarget();
      const event = h.assertEvent(target, 'done', { timeout: 600_000 });
      setTimeout(() => target.dispatchEvent(new Event('done')), 5);
      await h.promiseThat(event, h.fulfilled(h.hasProperty('type', 'done')));
      await h.assertNoEvent(target, 'done', { duration: 5 });
      await h.consistently(() => 1, h.is(1), { duration: 5 });
    },

    'waits under fake timers':
      fakeTimers &&
      (async () => {
        const restore = fakeTimers();
        try {
          let [calls, fired] = [0, false];
          setTimeout(() => (fired = true), 1);
          await h.eventually(() => ++calls, h.is(3), { timeout: 600_000 });
          check(
            await thrownBy(() => h.eventually(() => new Promise(() => {}), h.is(1), { timeout: 30 })),
            'timed out',
          );
          check(
            await thrownBy(() => h.consistently(() => 1, h.is(1), { duration: 30 })),
            'TypeError: consistently() would prove nothing',
          );
          check(fired, 'false');
        } finally {
          restore();
        }
      }),

    'refuses to prove that nothing happens under a clock that is advanced, late or partial':
      trickyClocks &&
      (async () => {
        const quiet = () => h.assertNoEvent(new EventTarget(), 'a', { duration: 20 });
        for (const start of trickyClocks) {
          const [waiting, restore] = start(quiet);
          check(await thrownBy(() => waiting).finally(restore), 'would prove nothing');
        }
      }),

    'reads spies':
      spy &&
      (async () => {
        const send = spy();
        h.assertThat(send, h.not(h.wasCalled()));
        send('a', { n: 1 });
        send();
        h.assertThat(
          send,
          h.allOf(h.wasCalledTimes(2), h.wasNthCalledWith(1, 'a', { n: 1 }), h.wasLastCalledWith()),
        );
        const later = spy();
        later(1);
        h.assertThat(
          later,
          h.allOf(h.wasCalledOnceWith(1), h.hasReturned(undefined), h.not(h.hasReturned(1))),
        );
        const order = await thrownBy(() => h.assertThat(later, h.wasCalledBefore(send)));
        check(order, send.mock?.callCount ? 'no order in common' : 'was first called after it');
        check(
          await thrownBy(() => h.assertThat(send, h.wasCalledWith('a', { n: 2 }))),
          '(call 1)[1].n was <1>, expected <2>',
        );
      }),

    "uses the runner's matchers, and it uses ours":
      any &&
      (async () => {
        h.assertThat([{ a: 'x', b: 1 }], h.hasItem(objectContaining({ a: any(String), b: h.lessThan(2) })));
        check(await thrownBy(() => h.assertThat([1], h.everyItem(any(String)))), 'String');
        check(
          await thrownBy(() => h.assertThat([{ a: 1 }], h.everyItem(objectContaining({ wanted: 2 })))),
          'wanted',
        );
        const count = spy();
        count(4);
        expectCalledWith(count, h.greaterThan(3));
        check(await thrownBy(() => expectCalledWith(count, h.greaterThan(5))), 'a number greater than <5>');
      }),
  }).filter(([, run]) => run);

exports.sinonTools = (sinon) => ({
  spy: () => sinon.spy(),
  fakeTimers: () => {
    const clock = sinon.useFakeTimers({ toNotFake: ['nextTick', 'queueMicrotask'] });
    return () => clock.restore();
  },
});

/** For Jest's `jest` and `expect`, and for those of Vitest, which copies their interface. */
exports.jestTools = (jest, expect) => ({
  spy: () => jest.fn(),
  fakeTimers: () => jest.useFakeTimers().useRealTimers,
  any: (type) => expect.any(type),
  objectContaining: (sample) => expect.objectContaining(sample),
  expectCalledWith: (spy, matcher) => expect(spy).toHaveBeenCalledWith(matcher),
});
