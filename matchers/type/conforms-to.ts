import type { StandardSchemaV1 } from '@standard-schema/spec';
import { requireSync } from '../../src/matcher/arguments/answers';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { isThenable } from '../../src/value/probe';
import { isObjectLike, read } from '../../src/value/read';
import { schemaIssues } from './schema-issues';

/**
 * Matches what a synchronous [Standard Schema](https://standardschema.dev) accepts: one from Zod or Valibot,
 * say. The value is not transformed, so it narrows to the schema's input type.
 *
 * @param schema - A synchronous Standard Schema.
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const user = z.object({ age: z.number() });
 * assertThat({ age: 3 }, conformsTo(user));
 * assertThat({ age: '3' }, conformsTo(user)); // fails: .age was "3": Invalid input: expected number, received string
 * ```
 */
export const conformsTo = factory(
  { name: 'conformsTo', required: ['schema'] },
  <Input>(schema: StandardSchemaV1<Input, unknown>): Matcher<unknown, Input> => {
    if (!isObjectLike(schema) || typeof read(schema['~standard'], 'validate') !== 'function') {
      throw badArgument('conformsTo', 'a Standard Schema', schema);
    }
    const standard = schema['~standard'];
    return builtIn(
      () => `a value that conforms to the ${standard.vendor} schema`,
      (actual) => {
        const result = standard.validate(actual);
        if (isThenable(result)) rethrowFromZod(schema, actual, result);
        requireSync(result, 'The schema of conformsTo()');
        const { issues } = result as StandardSchemaV1.Result<unknown>;
        return issues ? schemaIssues(actual, issues) : outcomeOf(true);
      },
    );
  },
);

/** If a check throws, Zod runs it again as an async check. Zod's own `safeParse` throws the error at once. */
function rethrowFromZod(schema: object, actual: unknown, result: PromiseLike<unknown>): void {
  // Without a handler, the rejection would also end the process.
  result.then(undefined, () => undefined);
  try {
    (schema as { safeParse?(value: unknown): unknown }).safeParse?.(actual);
  } catch (error) {
    // This error only says that the schema is async, which the caller refuses in better words.
    if (!/parseAsync/.test(String(read(error, 'message')))) throw error;
  }
}
