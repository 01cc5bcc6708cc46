import { allOf, assertThat, everyItem, failsToMatch, greaterThan, not, startsWith } from 'hamcrest-ts';
import { Order } from './order.ts';
import { hasLine, isPaid, shipsFree } from './order-matchers.ts';

const pens = () => new Order([{ sku: 'PEN-1', cents: 150, quantity: 8 }]);
const desk = () => new Order([{ sku: 'DESK-1', cents: 19_900, quantity: 1 }]);

test('paying for pens does not buy free shipping', () => {
  assertThat(pens().pay(), allOf(isPaid(1200), hasLine(startsWith('PEN'), 8), not(shipsFree())));
});

test('a failure names the order and the part', () => {
  assertThat(
    everyItem(isPaid(greaterThan(5000))),
    failsToMatch(
      [desk().pay(), pens().pay()],
      '[1](total) was <1200>, expected a number greater than <5000>',
    ),
  );
});

test('an empty order is not taken for one that pays for shipping', () => {
  assertThat(not(shipsFree()), failsToMatch(new Order([]), 'had nothing to ship'));
});
