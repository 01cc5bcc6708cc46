// A small set of matchers for one domain, in each of the three ways to write one.
import {
  type Check,
  defineMatcher,
  type Description,
  hasItem,
  hasProperties,
  hasProperty,
  type Matcher,
  TypeSafeDiagnosingMatcher,
  type ValueOrMatcher,
} from 'hamcrest-ts';
import { Order } from './order.ts';

/** From parts. */
export const hasLine = (sku: ValueOrMatcher<string>, quantity: ValueOrMatcher<number>): Matcher<Order> =>
  hasProperty('lines', hasItem(hasProperties({ sku, quantity })));

/** From a function. An empty order has no shipping, so it fails under `not` too. */
export const shipsFree = () =>
  defineMatcher(Order, 'an order that ships free', (order, check) => {
    if (order.lines.length === 0) return check.cannotJudge('had nothing to ship');
    check.found((description) => description.appendText('came to ').appendValue(order.total()));
    return order.total() >= 5000;
  });

/** As a class. */
class IsPaid extends TypeSafeDiagnosingMatcher<Order> {
  private readonly total: ValueOrMatcher<number>;

  constructor(total: ValueOrMatcher<number>) {
    super(Order);
    this.total = total;
  }

  matchesSafely(order: Order, check: Check): boolean {
    return check.property('status', 'paid') && check.feature('total', order.total(), this.total);
  }

  describeTo(description: Description): void {
    description.appendText('an order paid with ').appendValue(this.total);
  }
}

export const isPaid = (total: ValueOrMatcher<number>): Matcher<Order> => new IsPaid(total);
