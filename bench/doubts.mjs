import * as today from 'hamcrest-ts';
import { loadRelease } from '../scripts/releases.mjs';
import { leastTimes } from './speed.mjs';
import { duration, table } from './table.cjs';
import { records } from './workloads.cjs';

class Row {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const [list, twin] = [records(1000), records(1000)];
const rows = list.map((record) => new Row(record));

/** Each makes 1,000 passing checks. */
const WORKLOADS = {
  'a number, 1,000 times': (h) => list.forEach(({ id }) => h.assertThat(id, h.is(h.between(0, 1000)))),
  '`allOf` on a record, 1,000 times': (h) =>
    list.forEach((record) =>
      h.assertThat(record, h.allOf(h.hasProperty('id', record.id), h.hasProperty('tags', h.hasItem('a')))),
    ),
  '`equalTo` on 1,000 records': (h) => h.assertThat(list, h.equalTo(twin)),
  '`hasItem({ … })`, the last of 1,000 records': (h) => h.assertThat(list, h.hasItem(twin.at(-1))),
  '`not(hasItem({ … }))` on 1,000 records': (h) => h.assertThat(list, h.not(h.hasItem({ name: 'nobody' }))),
  '`not(hasItem({ … }))` on 1,000 instances': (h) => h.assertThat(rows, h.not(h.hasItem({ name: 'nobody' }))),
};

/** What it costs to look for doubts. The peer is the last release that did not look, built from the git history. */
export async function doubtsTable(before = loadRelease('0.4.0')) {
  const lines = [];
  for (const [name, run] of Object.entries(WORKLOADS)) {
    const times = await leastTimes({ before: () => run(before), today: () => run(today) }, 30);
    lines.push([
      name,
      duration(times.before),
      `${duration(times.today)} (${(times.today / times.before).toFixed(2)}×)`,
    ]);
  }
  return table('Looking for doubts', ['', '0.4.0', 'Today'], lines);
}
