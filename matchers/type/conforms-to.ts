import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  badArgument,
  builtIn,
  entryStep,
  escape,
  factory,
  hasMethod,
  isKey,
  isObjectLike,
  kindOf,
  lookUp,
  MATCHED,
  type Matcher,
  MISMATCH,
  MISSING,
  print,
  type Report,
  requireSync,
} from '../../src/core';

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
  'conformsTo(schema)',
  <Input>(schema: StandardSchemaV1<Input, unknown>): Matcher<unknown, Input> => {
    if (!isObjectLike(schema) || !hasMethod(schema['~standard'], 'validate')) {
      throw badArgument('conformsTo', 'a Standard Schema', schema);
    }
    const standard = schema['~standard'];
    return builtIn(
      () => `a value that conforms to the ${standard.vendor} schema`,
      (actual) => {
        const result = standard.validate(actual);
        requireSync(result, 'The schema of conformsTo()');
        const { issues } = result as StandardSchemaV1.Result<unknown>;
        if (!issues) return MATCHED;
        return {
          verdict: MISMATCH,
          explain: (report) => issues.forEach((issue) => explainIssue(actual, issue, report)),
        };
      },
    );
  },
);

function explainIssue(actual: unknown, { path = [], message }: StandardSchemaV1.Issue, report: Report): void {
  let [value, at] = [actual, report];
  for (const segment of path) {
    const key = typeof segment === 'object' ? segment.key : segment;
    const entries = kindOf(value)?.entries?.(value as object);
    // Valibot gives no key for a member of a Set.
    if (!entries && !isKey(key)) break;
    at = at.at(entries ? entryStep(key) : key);
    if (entries) value = entries.has(key) ? entries.get(key) : MISSING;
    else value = isObjectLike(value) ? lookUp(value, key) : MISSING;
  }
  at.add(() => `was ${value === MISSING ? 'missing' : print(value)}: ${escape(message)}`);
}
