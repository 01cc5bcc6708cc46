// What the rules know about the package's exports. It is read from the exports themselves, so no list is kept by hand.
import * as main from 'hamcrest-ts';
import * as dom from 'hamcrest-ts/dom';
import * as file from 'hamcrest-ts/file';
import * as http from 'hamcrest-ts/http';
import * as snapshot from 'hamcrest-ts/snapshot';
import { signatureOf } from '../../src/shared/factory';
import type { Signature } from '../../src/shared/signature';

/** The signature of each function that makes a matcher. */
export const FACTORIES: ReadonlyMap<string, Signature> = new Map(
  Object.entries({ ...main, ...dom, ...http, ...file, ...snapshot }).flatMap(([name, value]) => {
    const signature = name === 'defineMatcher' ? defineMatcherSignature() : signatureOf(value);
    return signature ? [[name, signature]] : [];
  }),
);

/** The factories that take any number of arguments. */
export const VARIADIC: ReadonlySet<string> = new Set(
  [...FACTORIES.keys()].filter((name) => FACTORIES.get(name)?.rest),
);

/** The assertions that give a promise. */
export const ASYNC_ASSERTIONS: ReadonlySet<string> = new Set(
  Object.entries(main).flatMap(([name, value]) => (value.constructor.name === 'AsyncFunction' ? [name] : [])),
);

export function takesTwoArguments(factory: string): boolean {
  const { required = [], optional = [], rest } = FACTORIES.get(factory) ?? {};
  return rest !== undefined || required.length + optional.length > 1;
}

/** `defineMatcher` makes a matcher, but is a plain function that carries no signature. */
function defineMatcherSignature(): Signature {
  return { name: 'defineMatcher', required: ['type', 'description', 'decide'], takesFunction: true };
}
