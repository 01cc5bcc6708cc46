import * as h from '../../index';
import { butOf, messageOf } from '../support/outcome';

const SECRET = h.containsString('s3cret');

const leakIn = (value, expected = SECRET) => butOf(messageOf(value, h.not(h.containsAnywhere(expected))));

const isClean = (value, expected = SECRET) => h.not(h.containsAnywhere(expected)).matches(value);

test('cycles and 100,000 levels are searched, and an endless value is refused', () => {
  const ring = { items: [] };
  ring.items.push(ring);
  expect(isClean(ring)).toBe(true);
  const deep = Array.from({ length: 100_000 }).reduce((next) => ({ next }), { pin: 's3cret' });
  expect(leakIn(deep)).toContain('.next.pin was "s3cret"');
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  expect(() => isClean(endless(), 1)).toThrow('250,000 levels');
});
