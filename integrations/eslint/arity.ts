// How many arguments the factories take. A test holds these lists to the real signatures.

export const VARIADIC: ReadonlySet<string> = new Set([
  'allOf',
  'anyOf',
  'containsExactly',
  'containsInAnyOrder',
  'containsInRelativeOrder',
  'endsWithItems',
  'hasClass',
  'hasItems',
  'noneOf',
  'startsWithItems',
  'stringContainsInOrder',
  'wasCalledOnceWith',
  'wasCalledWith',
  'wasLastCalledWith',
  'wasNthCalledWith',
]);

const WITH_SEVERAL_PARAMETERS: ReadonlySet<string> = new Set([
  'between',
  'closeTo',
  'containsString',
  'defineMatcher',
  'describedAs',
  'endsWith',
  'equivalentTo',
  'failsToMatch',
  'hasAttribute',
  'hasCookie',
  'hasDescendant',
  'hasEntry',
  'hasFileText',
  'hasHeader',
  'hasItemCount',
  'hasProperty',
  'hasPropertyAtPath',
  'hasXPath',
  'having',
  'rejected',
  'satisfies',
  'sortedBy',
  'startsWith',
  'throws',
]);

export function takesTwoArguments(factory: string): boolean {
  return VARIADIC.has(factory) || WITH_SEVERAL_PARAMETERS.has(factory);
}
