import { collection } from './collection';
import { equality } from './equality';
import { error } from './error';
import { logic } from './logic';
import { map } from './map';
import { meta } from './meta';
import { mock } from './mock';
import { number } from './number';
import { object } from './object';
import { order } from './order';
import { promise } from './promise';
import { text } from './text';
import { type } from './type';

/** Every matcher's table, by its name. The contract test and the laws draw on these too. */
export const tables = {
  ...logic,
  ...equality,
  ...type,
  ...number,
  ...order,
  ...text,
  ...collection,
  ...map,
  ...object,
  ...error,
  ...promise,
  ...mock,
  ...meta,
};

export const rowsOf = (some) =>
  Object.entries(some).flatMap(([name, table]) =>
    table.filter((entry) => entry.matcher).map((entry) => ({ name, ...entry })),
  );

export const rows = rowsOf(tables);
