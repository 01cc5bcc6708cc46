import type { ClassHandler } from '../handler';
import { hasOwn } from '../read';

interface Moment {
  _z?: { name: string } | null;
  toISOString(keepOffset: boolean): string | null;
  isLocal(): boolean;
  locale(): string;
}

/** A moment's fields also record how it was parsed. */
export const moment: ClassHandler<Moment> = {
  members: ['creationData'],
  covers: (value) => hasOwn(value, '_isAMomentObject'),
  data(date) {
    const zone = date._z?.name ?? (date.isLocal() && 'local');
    return [date.toISOString(true) ?? 'Invalid date', zone, date.locale()].filter(Boolean).join(' ');
  },
};
