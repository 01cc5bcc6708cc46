import type { ClassHandler } from '../handler';
import { hasOwn } from '../read';

/** An error of Zod 3 has two methods among its fields, and each error makes its own. */
export const zod3Error: ClassHandler<Error> = {
  members: ['formErrors', 'flatten'],
  covers: (value) => hasOwn(value, 'addIssues'),
  data: (error) => ({ ...error, cause: error.cause, addIssue: undefined, addIssues: undefined }),
  print: (error, printPart) => `ZodError(${printPart(error.message)})`,
};
