import * as h from 'hamcrest-ts';
import { do_not_optimize as keep, measure } from 'mitata';
import { duration, table } from './table.cjs';

class IsPaid extends h.TypeSafeDiagnosingMatcher {
  constructor(total) {
    super('object');
    this.total = total;
  }
  matchesSafely(_order, check) {
    return check.property('status', 'paid') && check.property('total', this.total);
  }
  describeTo(description) {
    description.appendText('a paid order');
  }
}

const ways = {
  '`hasProperties`': (total) => h.hasProperties({ status: 'paid', total }),
  '`defineMatcher`': (total) =>
    h.defineMatcher(
      'object',
      'a paid order',
      (_order, check) => check.property('status', 'paid') && check.property('total', total),
    ),
  '`TypeSafeDiagnosingMatcher`': (total) => new IsPaid(total),
};

/** One passing matcher of two checks, written in each way. */
export async function customMatcherTable() {
  const orders = Array.from({ length: 1000 }, (_, index) => ({ status: 'paid', total: 101 + index }));
  const times = [];
  for (const make of Object.values(ways)) {
    const run = () => keep(orders.forEach((order) => h.assertThat(order, make(h.greaterThan(100)))));
    times.push((await measure(run, { min_cpu_time: 1e9 })).p50 / orders.length);
  }
  const cells = times.map((time) => `${duration(time)} (${(time / times[0]).toFixed(1)}×)`);
  return table('A custom matcher with two checks, passing', Object.keys(ways), [cells]);
}
