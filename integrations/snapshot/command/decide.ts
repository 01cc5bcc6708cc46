import type { Obstacle, SnapshotRecord } from '../record';
import type { Written } from '../source/find-edits';
import { excerpt, leave } from '../source/left';
import type { SnapshotCall } from '../source/snapshot-calls';
import type { SnapshotFile } from '../source/snapshot-file';

const ONE_EACH = 'Give each case a snapshot of its own, or write a matcher for the part that varies';

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  'other failure': 'its assertion fails for another reason too. Correct that first',
  'several fit':
    'several values would fit it. Say which item is meant, as in hasItem(allOf(hasProperty(…), snapshot())), or take a snapshot of the whole list',
  'none fits all':
    'its assertion gives it several values, and no one value fits them all. Take a snapshot of the whole list, or write a matcher for the part that varies',
  unreadable: 'its value could not be read',
};

/** What to write into a snapshot that has failed, from all that one run recorded about it. */
export function decide(file: SnapshotFile, call: SnapshotCall, records: readonly SnapshotRecord[]): Written {
  const blocked = records.find((record) => record.event === 'blocked');
  if (blocked) leave(OBSTACLES[blocked.obstacle] + (blocked.detail ? `: ${blocked.detail}` : ''));
  if (records.some(({ event }) => event === 'matched')) {
    leave(`it matched one value in this run, and not another. ${ONE_EACH}`);
  }
  const [first, ...others] = records.flatMap((record) =>
    record.event === 'differs' ? [file.rewrite(call, record)] : [],
  );
  const other = others.find(({ text }) => text !== first.text);
  if (other) {
    leave(
      `it was given different values in one run: ${excerpt(first.text)} and ${excerpt(other.text)}. ${ONE_EACH}`,
    );
  }
  return first;
}
