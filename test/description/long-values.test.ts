import * as h from '../../index';
import { messageOf, mismatchOf } from '../support/outcome';

const range = (length) => Array.from({ length }, (_, index) => index);
const user = (id) => ({
  id,
  name: `User ${id}`,
  email: `user${id}@example.org`,
  address: { street: `${id} Long Street`, city: 'Springfield', zip: '12345' },
  roles: ['reader', 'writer'],
});

describe('a value that fits is shown whole', () => {
  test('with a line for each item of a long list', () => {
    const message = messageOf(range(4).map(user), h.isNull());
    expect(message).toContain('but: was [\n');
    expect(message.match(/@example\.org/g)).toHaveLength(4);
    expect(message).not.toContain('…');
    expect(Math.max(...message.split('\n').map((line) => line.length))).toBeLessThan(115);
  });

  test('with the size of a list that should be empty', () => {
    expect(mismatchOf(range(5000), h.isEmpty())).toMatch(/^was of size <5000>: \| \[0] <0> /);
  });

  test.each([h.matchesPattern(/Total: \$\d/), h.containsString('Total: 4.05')])('in text: %#', (matcher) => {
    const html = `<ul>${'<li>An item</li>'.repeat(13)}</ul><p>Total: 4.50</p>`;
    expect(mismatchOf(html, matcher)).toContain(html);
  });

  test('in a record', () => {
    expect(mismatchOf(user(1), h.equalTo(null))).toMatch(
      /^was \{ \| id: 1, .* roles: \["reader", "writer"] \| }$/,
    );
    expect(mismatchOf({ a: 1, owner: user(1) }, h.equalTo({ a: 1 }))).not.toContain('…');
  });
});

describe('if the message would be too long', () => {
  test('the expected value is cut before the differences are', () => {
    const message = messageOf([...range(99).map(user), user(500)], h.equalTo([...range(99).map(user)]));
    expect(message).toMatch(/Expected: [^]*… 9\d more[^]*but: \[99] \{[^…]*} was not expected$/m);
  });

  test('a small expected value stays whole beside a huge list that does not say what was wanted', () => {
    const message = messageOf(range(1000).map(user), h.hasItem({ ...user(7), name: 'Ann' }));
    expect(messageOf(range(1000).map(user), h.is(user(7))).split('but:')[0]).not.toContain('…');
    expect(message).toContain('[7].name was "User 7", expected "Ann"');
  });
});

describe('JSON text', () => {
  const [actual, expected] = [user(1), { ...user(1), roles: ['reader'] }].map((one) => JSON.stringify(one));

  test('is explained by path', () => {
    expect(mismatchOf(actual, h.equalTo(expected))).toBe('(parsed).roles[1] "writer" was not expected');
  });

  test("is explained by path as a spy's argument, with no escaped quotes", () => {
    const send = jest.fn();
    send(actual);
    const message = messageOf(send, h.wasCalledWith(expected));
    expect(message).toContain('(call 1)[0](parsed).roles[1] "writer" was not expected');
    expect(message).not.toContain('\\"');
  });

  test('that differs only in its spacing gets a hint', () => {
    expect(mismatchOf('{"a":1}', h.equalTo('{ "a": 1 }'))).toContain('Hint: both strings hold the same JSON');
  });
});

describe('a forgotten envelope', () => {
  test.each([h.equalTo, h.equivalentTo, h.hasProperties, h.hasDeepProperties])(
    'gets a hint: %p',
    (factory) => {
      expect(mismatchOf({ data: user(1), meta: {} }, factory(user(1)))).toContain(
        'the part at .data matches',
      );
      expect(mismatchOf({ data: user(2), meta: {} }, factory(user(1)))).not.toContain('Hint');
    },
  );

  test('may be deep, or a list of one item', () => {
    expect(mismatchOf({ body: { rows: [user(1)] } }, h.equalTo(user(1)))).toContain(
      'at .body.rows[0] matches',
    );
  });
});
