import type { ClassHandler } from '../handler';
import { hasOwn, read } from '../read';

interface Row {
  dataValues: Record<string, unknown>;
}

/** A row's own `equals` compares only primary keys. */
export const sequelizeRow: ClassHandler<Row> = {
  members: ['equalsOneOf', 'getDataValue'],
  covers: (value) => hasOwn(value, 'dataValues'),
  data({ dataValues, constructor }) {
    // A new row lacks the columns that are null in a row that was read back.
    const columns = Object.keys({ ...(read(constructor, 'rawAttributes') as object), ...dataValues });
    return Object.fromEntries(columns.map((column) => [column, dataValues[column] ?? null]));
  },
};
