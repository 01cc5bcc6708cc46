import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  badArgument,
  brandOf,
  builtIn,
  entryStep,
  escape,
  factory,
  hasMethod,
  isKey,
  isObjectLike,
  isThenable,
  lookUp,
  MATCHED,
  type Matcher,
  MISMATCH,
  MISSING,
  print,
  read,
  type Report,
  requireSync,
  silence,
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
        if (isThenable(result)) rethrowFromZod(schema, actual, result);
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

/** Where a check throws, Zod tries it again as an async one. Its own `safeParse` gives the error at once. */
function rethrowFromZod(schema: object, actual: unknown, result: unknown): void {
  silence(result);
  try {
    (schema as { safeParse?(value: unknown): unknown }).safeParse?.(actual);
  } catch (error) {
    // Unless it only says that the schema is async, which is refused next.
    if (!/parseAsync/.test(String(read(error, 'message')))) throw error;
  }
}

function explainIssue(actual: unknown, { path = [], message }: StandardSchemaV1.Issue, report: Report): void {
  let [value, at, isLost] = [actual, report, false];
  for (const segment of path) {
    const key = typeof segment === 'object' ? segment.key : segment;
    const entries = ['Map', 'Headers'].includes(brandOf(value) ?? '')
      ? (value as Map<unknown, unknown>)
      : undefined;
    // Valibot gives no key for a member of a Set.
    if (!entries && !isKey(key)) break;
    const isEntry = !!entries?.has(key);
    isLost ||= entries ? !isEntry : !isObjectLike(value);
    at = at.at(isEntry || !isKey(key) ? entryStep(key) : key);
    value = isEntry ? entries?.get(key) : isLost ? MISSING : lookUp(value, key);
  }
  // A path may lead through what a transform made, and then the actual has nothing to show there.
  const isAbsent = !isLost && /undefined|required|missing|invalid key/i.test(message);
  const found = (): string => (value !== MISSING ? `was ${print(value)}: ` : isAbsent ? 'was missing: ' : '');
  at.add(() => found() + escape(message));
}
