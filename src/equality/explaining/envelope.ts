import { pathText } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { falseIfThrows } from '../../shared/call';
import { attempt, isArray, isObjectLike, ownKeys, ownValue } from '../../value/read';
import { brandOf } from '../../value/type-of';

/** How many parts of the actual value are tried, and how deep they may be. */
const MAX_TRIED = 100;
const MAX_DEPTH = 3;

/** If a part of the actual value matches, the user may have forgotten an envelope such as `.data`. A hint names that part. */
export function hintAtEnvelope(actual: unknown, matches: (part: unknown) => boolean, report: Report): void {
  if (report.place.negated) return;
  const queue = [{ value: actual, path: report.place.path, depth: 0 }];
  for (const { value, path, depth } of queue) {
    if (depth > 0 && falseIfThrows(() => matches(value))) {
      return report.hint(
        `the part at ${pathText(path)} matches. Did you mean to assert on that part?`,
        'mismatch too',
      );
    }
    if (!isObjectLike(value) || depth === MAX_DEPTH) continue;
    attempt(() => {
      // Only a list of one item is a likely envelope. Getters are not called.
      const keys = isArray(value)
        ? value.length === 1
          ? [0]
          : []
        : isRecordOrInstance(value)
          ? ownKeys(value)
          : [];
      for (const step of keys.slice(0, MAX_TRIED - queue.length)) {
        const part = ownValue(value, step);
        if (part !== undefined && part !== null) {
          queue.push({ value: part, path: { parent: path, step }, depth: depth + 1 });
        }
      }
    });
  }
}

function isRecordOrInstance(value: object): boolean {
  return brandOf(value) === 'Object' || brandOf(value) === 'Instance';
}
