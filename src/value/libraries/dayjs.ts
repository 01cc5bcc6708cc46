import type { ClassHandler } from '../handler';
import { hasOwn } from '../read';

interface Dayjs {
  $x?: { $timezone?: string };
  toJSON(): string | null;
  utcOffset(): number;
  locale(): string;
}

export const dayjs: ClassHandler<Dayjs> = {
  members: ['$utils', 'isSame'],
  covers: (value) => hasOwn(value, '$d'),
  data(date) {
    const zone = date.$x?.$timezone ?? `offset ${date.utcOffset()}`;
    return `${date.toJSON() ?? 'Invalid Date'} ${zone} ${date.locale()}`;
  },
  name: () => 'Dayjs',
};
