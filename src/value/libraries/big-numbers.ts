import type { ClassHandler } from '../handler';
import { hasOwn, isArray, ownValue, read } from '../read';

// The fields of these numbers are digits, signs and exponents, to which no tolerance or order of items may apply.

interface BigNumber {
  toString(): string;
  toExponential(): string;
}

/** Prisma's Decimal is a copy of this class. Unlike `toString`, `toExponential` does not depend on the configuration. */
export const decimalJs: ClassHandler<BigNumber> = {
  members: ['toStringTag'],
  covers: (value) => read(value, 'toStringTag') === '[object Decimal]',
  data: (number) => number.toExponential(),
  print: (number) => `Decimal("${number.toString()}")`,
  name: () => 'Decimal',
};

export const bigNumberJs: ClassHandler<BigNumber> = {
  members: ['_isBigNumber', 'isEqualTo'],
  data: (number) => number.toString(),
};

export const bigJs: ClassHandler<BigNumber> = {
  members: ['prec', 'cmp', 'toExponential'],
  covers: (value) => isArray(ownValue(value, 'c')),
  data: (number) => number.toString(),
  name: () => 'Big',
};

export const bnJs: ClassHandler<BigNumber> = {
  members: ['iaddn', 'toTwos'],
  covers: (value) => hasOwn(value, 'words'),
  data: (number) => number.toString(),
};
